package shopbench.workbench.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.stage.Window;
import javafx.util.converter.LocalDateStringConverter;
import javax.print.PrintService;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.export.Excerpt;
import shopbench.io.export.Format;
import shopbench.io.export.PlanPages;
import shopbench.io.export.Printing;
import shopbench.io.project.Project;
import shopbench.model.Counts;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkCentre;
import shopbench.workbench.common.Services;
import shopbench.workbench.common.Surface;
import shopbench.workbench.common.Views;

/** Chooses days and work centres, shows the pages, and prints them or saves them as PDF. It begins with tomorrow's lists. */
public final class PrintDialog {
    private final Project project;
    private final Services services;

    private final Map<WorkCentre, BooleanProperty> chosen = new LinkedHashMap<>();
    private final ObjectProperty<List<Picture>> pages = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty page = new SimpleIntegerProperty();
    private int asked;
    private boolean tickingAll;

    @FXML
    private Node days;

    @FXML
    private DatePicker first;

    @FXML
    private DatePicker last;

    @FXML
    private ListView<WorkCentre> centres;

    @FXML
    private CheckBox everyone;

    @FXML
    private CheckBox chart;

    @FXML
    private CheckBox orders;

    @FXML
    private ComboBox<PrintService> printer;

    @FXML
    private Surface sheet;

    @FXML
    private Label count;

    private PrintDialog(Project project, Services services) {
        this.project = project;
        this.services = services;
    }

    public static void show(Window owner, Project project, Services services) {
        Dialog<ButtonType> dialog = Views.dialog(owner, "Print");
        PrintDialog form = new PrintDialog(project, services);
        ButtonType print = new ButtonType("Print", ButtonBar.ButtonData.OK_DONE);
        ButtonType save = new ButtonType("Save as PDF…", ButtonBar.ButtonData.OTHER);
        dialog.getDialogPane().setContent(Views.load("print", type -> form));
        dialog.getDialogPane().getButtonTypes().addAll(save, print, Views.CANCEL);
        BooleanBinding empty = form.pages.isEqualTo(List.of());
        dialog.getDialogPane().lookupButton(save).disableProperty().bind(empty);
        dialog.getDialogPane()
                .lookupButton(print)
                .disableProperty()
                .bind(empty.or(form.printer.valueProperty().isNull()));
        dialog.setOnHidden(event -> Platform.runLater(() -> {
            if (save.equals(dialog.getResult())) {
                form.save();
            } else if (print.equals(dialog.getResult())) {
                form.print();
            }
        }));
        dialog.show();
    }

    @FXML
    void initialize() {
        Shop shop = project.shop();
        WorkCentre.allOf(shop).forEach(centre -> chosen.put(centre, new SimpleBooleanProperty(true)));
        centres.getItems().setAll(chosen.keySet());
        centres.setCellFactory(CheckBoxListCell.forListView(
                centre -> Objects.requireNonNull(chosen.get(centre)), Views.labelledBy(WorkCentre::name)));
        everyone.setOnAction(event -> tickAll());
        Views.showWhile(days, new ReadOnlyBooleanWrapper(shop.scale().isDated()));
        LocalDate tomorrow = shop.scale().isDated()
                ? Excerpt.nextWorkingDay(shop, LocalDate.now(ZoneId.systemDefault()))
                : LocalDate.EPOCH;
        for (DatePicker picker : List.of(first, last)) {
            picker.setConverter(
                    new LocalDateStringConverter(DateTimeFormatter.ISO_LOCAL_DATE, DateTimeFormatter.ISO_LOCAL_DATE));
            picker.setValue(tomorrow);
        }
        first.valueProperty()
                .subscribe((was, day) -> last.setValue(
                        day != null
                                        && (Objects.equals(was, last.getValue())
                                                || last.getValue() == null
                                                || day.isAfter(last.getValue()))
                                ? day
                                : last.getValue()));
        printer.setConverter(Views.labelledBy(PrintService::getName));
        services.background()
                .run(
                        Printing::printers,
                        found -> {
                            printer.getItems().setAll(found);
                            printer.getSelectionModel().selectFirst();
                            printer.setPromptText("No printer was found");
                        },
                        services.messages()::fail);
        sheet.setPainter(this::paintPage);
        Stream.<ObservableValue<?>>of(pages, page).forEach(source -> source.subscribe((was, now) -> showPage()));
        Stream.concat(
                        Stream.<ObservableValue<?>>of(
                                first.valueProperty(),
                                last.valueProperty(),
                                chart.selectedProperty(),
                                orders.selectedProperty()),
                        chosen.values().stream())
                .forEach(input -> input.subscribe((was, now) -> layOut()));
        layOut();
    }

    /** An empty date sets no limit. */
    private Excerpt excerpt() {
        TimeScale scale = project.shop().scale();
        return new Excerpt(
                scale.isDated() && first.getValue() != null
                        ? scale.ticksAt(first.getValue().atStartOfDay())
                        : project.shop().now(),
                scale.isDated() && last.getValue() != null
                        ? scale.ticksAt(last.getValue().plusDays(1).atStartOfDay())
                        : Long.MAX_VALUE,
                chosen.entrySet().stream()
                        .filter(centre -> centre.getValue().get())
                        .flatMap(centre -> centre.getKey().members().stream())
                        .collect(Collectors.toSet()),
                chart.isSelected(),
                orders.isSelected());
    }

    /** The pages are laid out once, and not for each tick. */
    private void tickAll() {
        tickingAll = true;
        chosen.values().forEach(tick -> tick.set(everyone.isSelected()));
        tickingAll = false;
        layOut();
    }

    private void layOut() {
        if (tickingAll) {
            return;
        }
        int mine = ++asked;
        Excerpt excerpt = excerpt();
        services.background()
                .run(
                        () -> PlanPages.of(project, excerpt),
                        laidOut -> {
                            if (mine == asked) {
                                page.set(0);
                                pages.set(laidOut);
                                showPage();
                            }
                        },
                        services.messages()::fail);
    }

    private void showPage() {
        count.setText(
                pages.get().isEmpty()
                        ? "There is no work then. Choose other days or work centres."
                        : "Page " + (page.get() + 1) + " of " + pages.get().size());
        pages.get().stream().findFirst().ifPresent(any -> sheet.setZoom(sheet.getPrefWidth() / any.width()));
        sheet.repaint();
    }

    private void paintPage(Pen pen, int width, int height) {
        pen.box(0, 0, width, height, Theme.LIGHT.paper);
        pages.get().stream().skip(page.get()).limit(1).forEach(shown -> shown.paint(pen));
    }

    @FXML
    void turnBack() {
        page.set(Math.max(0, page.get() - 1));
    }

    @FXML
    void turnOn() {
        page.set(Math.max(0, Math.min(pages.get().size() - 1, page.get() + 1)));
    }

    private void save() {
        List<Picture> wanted = pages.get();
        String name = project.shop().name();
        services.saver()
                .save(
                        name
                                + (project.shop().scale().isDated() && first.getValue() != null
                                        ? "-" + first.getValue()
                                        : "-lists"),
                        Format.PDF.id(),
                        file -> List.of(),
                        file -> progress -> {
                            Exports.writePdf(name, wanted, file);
                            return "Wrote " + file
                                    + PlanPages.onUndrawableNames(project)
                                            .map(note -> "\n" + note)
                                            .orElse("");
                        });
    }

    private void print() {
        List<Picture> wanted = pages.get();
        PrintService service = printer.getValue();
        services.messages()
                .attempt(() -> services.dialogs()
                        .waitFor("Printing", progress -> {
                            Printing.print(project.shop().name(), wanted, service);
                            return PlanPages.onUndrawableNames(project);
                        })
                        .ifPresentOrElse(
                                services.messages()::warn,
                                () -> services.messages()
                                        .tell("Sent " + Counts.of(wanted.size(), "page") + " to " + service.getName()
                                                + ".")));
    }
}
