package shopbench.workbench.progress;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import shopbench.io.tables.Field;
import shopbench.model.Machine;
import shopbench.model.Schedule;
import shopbench.model.Status;

/** The checklist's cells. They are controls all the time, so that one click or one entry is enough. */
record ChecklistCells(Checklist list, Consumer<Runnable> editor, ObservableValue<Number> revision) {
    private abstract class Following extends TableCell<Integer, Integer> {
        private final Node control;

        Following(Node control) {
            this.control = control;
            revision.subscribe((was, now) -> updateItem(getItem(), isEmpty()));
        }

        abstract void show(int operation);

        final void edit(IntConsumer change) {
            Stream.ofNullable(getItem()).forEach(operation -> editor.accept(() -> change.accept(operation)));
        }

        @Override
        protected final void updateItem(@Nullable Integer operation, boolean empty) {
            super.updateItem(operation, empty);
            setGraphic(operation == null || empty ? null : control);
            if (operation != null && !empty) {
                show(operation);
            }
        }
    }

    TableCell<Integer, Integer> status() {
        Map<Status, ToggleButton> buttons = new EnumMap<>(Map.of(
                Status.PLANNED,
                new ToggleButton("Not yet"),
                Status.STARTED,
                new ToggleButton("Started"),
                Status.DONE,
                new ToggleButton("Done")));
        HBox pills = new HBox(buttons.values().toArray(Node[]::new));
        pills.setAlignment(Pos.CENTER_LEFT);
        Following cell = new Following(pills) {
            @Override
            void show(int operation) {
                buttons.forEach((status, button) -> button.setSelected(status == list.statusOf(operation)));
            }
        };
        buttons.forEach((status, button) -> {
            button.getStyleClass()
                    .addAll(
                            status.id(),
                            status == Status.PLANNED
                                    ? "left-pill"
                                    : status == Status.DONE ? "right-pill" : "center-pill");
            button.setOnAction(event -> cell.edit(operation -> list.mark(operation, status)));
        });
        return cell;
    }

    TableCell<Integer, Integer> text(Field field) {
        TextField input = new TextField();
        input.setAccessibleText(field.title());
        input.getStyleClass().add(field.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        Following cell = new Following(input) {
            @Override
            void show(int operation) {
                input.setText(list.rowOf(operation).get(field));
            }
        };
        Runnable commit = () -> {
            String typed = input.getText();
            if (cell.getItem() != null
                    && !typed.equals(list.rowOf(cell.getItem()).get(field))) {
                cell.edit(operation -> list.set(operation, field, typed));
            }
        };
        input.setOnAction(event -> {
            commit.run();
            event.consume();
        });
        input.focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                Platform.runLater(input::selectAll);
            } else {
                commit.run();
            }
        });
        return cell;
    }

    TableCell<Integer, Integer> machine() {
        ComboBox<String> choice = new ComboBox<>();
        choice.setAccessibleText("Machine");
        choice.setMaxWidth(Double.MAX_VALUE);
        Schedule schedule = list.schedule();
        choice.getItems()
                .setAll(schedule.shop().machines().stream().map(Machine::name).toList());
        choice.setDisable(schedule.shop().kind().isFlowShop());
        IntFunction<String> shown = operation -> list.rowOf(operation).has(Field.MACHINE)
                ? list.rowOf(operation).get(Field.MACHINE)
                : schedule.machineName(operation);
        Following cell = new Following(choice) {
            @Override
            void show(int operation) {
                choice.setValue(shown.apply(operation));
            }
        };
        choice.valueProperty().subscribe((was, machine) -> {
            if (machine != null && cell.getItem() != null && !machine.equals(shown.apply(cell.getItem()))) {
                cell.edit(operation -> list.set(operation, Field.MACHINE, machine));
            }
        });
        return cell;
    }
}
