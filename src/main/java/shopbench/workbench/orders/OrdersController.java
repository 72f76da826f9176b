package shopbench.workbench.orders;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import shopbench.io.export.OrderColumns;
import shopbench.io.export.OrderTable;
import shopbench.io.export.Value;
import shopbench.model.Schedule;
import shopbench.model.Status;
import shopbench.workbench.common.Views;

/** The table of orders. Its items are the jobs' numbers, and its selection is the chart's. */
public final class OrdersController {
    private static final PseudoClass LATE = PseudoClass.getPseudoClass("late");
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");
    private static final int ROWS_MEASURED = 100;
    private static final int MOST_LETTERS = 30;
    private static final int LONGEST_STATE = "2 of 12 done, late".length();

    private final OrdersModel model;
    private final ObservableValue<Boolean> shown;
    private final ObservableValue<Integer> traced;
    private OrderTable table;
    private List<Object> columnsAreFor = List.of();
    private OrderColumns widthsAreFor;
    private boolean following;

    @FXML
    private TableView<Integer> orders;

    public OrdersController(OrdersModel model, ObservableValue<Boolean> shown) {
        this.model = model;
        this.shown = shown;
        traced = model.traced();
        widthsAreFor = model.document().orderColumns();
        table = model.table();
    }

    @FXML
    void initialize() {
        orders.setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Integer job, boolean empty) {
                super.updateItem(job, empty);
                Schedule schedule = model.document().schedule();
                int index = job == null || empty || job >= schedule.shop().jobCount() ? -1 : job;
                pseudoClassStateChanged(LATE, index >= 0 && schedule.lateness(index) > 0);
                pseudoClassStateChanged(DONE, index >= 0 && schedule.statusOfJob(index) == Status.DONE);
            }
        });
        orders.getSelectionModel().selectedItemProperty().subscribe((was, job) -> {
            if (job != null && !following && !job.equals(traced.getValue())) {
                model.reveal(job);
            }
        });
        traced.subscribe((was, job) -> follow(true));
        Stream.<ObservableValue<?>>of(
                        shown,
                        model.query(),
                        model.document().draft(),
                        model.document().openings())
                .forEach(source -> source.subscribe(changed -> refresh()));
    }

    private void refresh() {
        if (!shown.getValue()) {
            return;
        }
        table = model.table();
        following = true;
        List<Object> wanted =
                List.of(table.headers(), model.document().openings().get());
        if (!wanted.equals(columnsAreFor)) {
            columnsAreFor = wanted;
            List<String> sortedBy =
                    orders.getSortOrder().stream().map(TableColumn::getText).toList();
            orders.getColumns().clear();
            table.headers().forEach(this::addColumn);
            orders.getSortOrder()
                    .setAll(orders.getColumns().stream()
                            .filter(column -> sortedBy.contains(column.getText()))
                            .toList());
        }
        if (!model.document().orderColumns().equals(widthsAreFor)) {
            widthsAreFor = model.document().orderColumns();
            orders.getColumns()
                    .forEach(column -> column.setPrefWidth(Math.max(column.getWidth(), widthOf(column.getText()))));
        }
        List<Integer> matches = model.matches();
        if (!Set.copyOf(matches).equals(Set.copyOf(orders.getItems()))) {
            orders.getItems().setAll(matches);
        }
        orders.sort();
        orders.refresh();
        follow(false);
    }

    /** By the first rows and the last, where new orders come. */
    private int widthOf(String header) {
        int jobs = model.document().shop().jobCount();
        int longest = IntStream.range(0, jobs)
                .filter(job -> job < ROWS_MEASURED || job >= jobs - ROWS_MEASURED)
                .map(job -> table.valueOf(job, header).text().length())
                .reduce(
                        Set.of("Slack", "Slip").contains(header) ? "-23 h 59 min".length() : header.length(),
                        Math::max);
        return 7 * (header.equals("State") ? LONGEST_STATE : Math.min(MOST_LETTERS, longest)) + 22;
    }

    private void addColumn(String header) {
        TableColumn<Integer, Value> column =
                Views.addFixedColumn(orders, header, widthOf(header), job -> table.valueOf(job, header));
        column.getStyleClass()
                .addAll(
                        Set.of("Quantity", "Slack", "Slip").contains(header) ? "number" : "text",
                        Set.of("Slack", "State").contains(header) ? "standing" : "fact");
    }

    private void follow(boolean scrolls) {
        following = true;
        int row = orders.getItems().indexOf(traced.getValue());
        if (row < 0) {
            orders.getSelectionModel().clearSelection();
        } else if (row != orders.getSelectionModel().getSelectedIndex()) {
            orders.getSelectionModel().clearAndSelect(row);
            if (scrolls) {
                orders.scrollTo(Math.max(0, row - 1));
            }
        }
        following = false;
    }

    /** From the search field, the keyboard goes on to the first match. */
    public void takeFocus() {
        orders.requestFocus();
        orders.getSelectionModel().selectFirst();
    }
}
