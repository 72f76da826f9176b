package shopbench.workbench.orders;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import shopbench.io.export.OrderColumns;
import shopbench.io.export.OrderTable;
import shopbench.io.project.IssuedPlan;
import shopbench.io.tables.Field;
import shopbench.model.Shop;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;

/** The orders that match what is searched for. */
public final class OrdersModel {
    private final DocumentModel document;
    private final GanttModel gantt;
    private final StringProperty query = new SimpleStringProperty("");
    private final ReadOnlyIntegerWrapper searches = new ReadOnlyIntegerWrapper();

    public OrdersModel(DocumentModel document, GanttModel gantt) {
        this.document = document;
        this.gantt = gantt;
        document.openings().subscribe((was, now) -> query.set(""));
    }

    public StringProperty query() {
        return query;
    }

    /** Rises whenever the user wants to type a query. */
    public ReadOnlyIntegerProperty searches() {
        return searches.getReadOnlyProperty();
    }

    public void beginSearch() {
        searches.set(searches.get() + 1);
    }

    OrderTable table() {
        return new OrderTable(
                document.schedule(),
                document.orderColumns(),
                document.project().lastIssued().map(IssuedPlan::schedule));
    }

    /** The jobs whose name, own columns or state hold the query. */
    public List<Integer> matches() {
        String wanted = query.get().strip().toLowerCase(Locale.ROOT);
        OrderColumns own = document.orderColumns();
        return IntStream.range(0, document.shop().jobCount())
                .filter(job -> wanted.isEmpty() || textOf(job, own).contains(wanted))
                .boxed()
                .toList();
    }

    private String textOf(int job, OrderColumns own) {
        return Stream.concat(
                        Stream.of(document.shop().jobs().get(job).name(), OrderTable.stateOf(document.schedule(), job)),
                        own.headers().stream()
                                .filter(header -> !header.equals(Field.QUANTITY.title()))
                                .map(header -> own.cells(header).get(job)))
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    /** Traces the order in the chart, from its first step that is not done. */
    void reveal(int job) {
        Shop shop = document.shop();
        gantt.reveal(shop.operationsOf(job)
                .filter(step -> !shop.progress().isDone(step))
                .findFirst()
                .orElse(shop.lastOperation(job)));
    }

    /** The job that is traced in the chart, or -1. */
    ObservableValue<Integer> traced() {
        return gantt.selected()
                .map(selected -> selected.isPresent()
                                && selected.getAsInt() < document.shop().operationCount()
                        ? document.shop().jobOf(selected.getAsInt())
                        : -1);
    }

    DocumentModel document() {
        return document;
    }
}
