package shopbench.workbench;

import javafx.fxml.FXML;
import javafx.stage.Window;
import shopbench.workbench.export.PrintDialog;
import shopbench.workbench.progress.Checklist;
import shopbench.workbench.progress.ProgressDialog;
import shopbench.workbench.promise.PromiseDialog;
import shopbench.workbench.whatif.WhatIfDialog;
import shopbench.workbench.whatif.WhatIfModel;

/** The steps of a planner's day, for the side panel, the menus and the chart. */
abstract class DayCommands extends Commands {
    DayCommands(Workspace workspace) {
        super(workspace);
    }

    abstract Window window();

    static void showChecklist(Window owner, Workspace workspace, Checklist list) {
        ProgressDialog.show(owner, workspace.progress(), list, workspace.open()::askForUpdate);
    }

    @FXML
    void recordProgress() {
        showChecklist(window(), workspace, workspace.progress().checklist());
    }

    @FXML
    void update() {
        workspace.open().askForUpdate("");
    }

    @FXML
    void promise() {
        PromiseDialog.show(window(), workspace.document(), workspace.gantt(), workspace.services());
    }

    @FXML
    void whatIf() {
        WhatIfDialog.show(window(), new WhatIfModel(workspace.document(), workspace.services()));
    }

    @FXML
    void issue() {
        workspace.progress().issue();
    }

    @FXML
    void print() {
        PrintDialog.show(window(), workspace.document().project(), workspace.services());
    }
}
