package shopbench.workbench.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.project.Project;
import shopbench.io.tables.Extra;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.WorkCentre;
import shopbench.planner.Remedy;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;

/** Tries extras, each in a scenario of its own. */
public record WhatIfModel(DocumentModel document, Services services) {
    /** Refused, if the user cancels. */
    public List<Remedy> remedies() {
        document.endActivity();
        Project project = document.project();
        return services.dialogs()
                .waitFor("Trying remedies", progress -> Remedy.allFor(project, Remedy.USUAL_TIME, progress));
    }

    public void apply(Remedy remedy) {
        document.replan("remedy " + remedy.title(), project -> new Project.Changed(remedy.project(), List.of()));
    }

    void tryOut(Extra extra) {
        document.replan("trial of an extra", project -> new Project.Changed(Remedy.trying(project, extra), List.of()));
    }

    void remove(Extra extra) {
        document.edit(
                "removal of an extra",
                project -> project.withExtras(project.extras().stream()
                        .filter(other -> !other.equals(extra))
                        .toList()));
    }

    void keepForAll() {
        document.edit("keeping of the extras", Project::withExtrasKept);
    }

    /** The machines of a work centre work it with all who may attend them, since they could else not run. */
    Extra overtime(Optional<WorkCentre> centre, String days, String from, String to) {
        Shop shop = document.shop();
        String dates = Notation.typedAs("Date", days, Field.Type.DAYS);
        if (!dates.matches("\\d.*")) {
            throw new Refusal("Overtime needs a date, such as "
                    + shop.scale().dateOf(shop.now()).toLocalDate() + ", or two with 'to' between them.");
        }
        String who = centre.map(own -> Stream.concat(
                                own.members().stream(),
                                IntStream.range(0, shop.operationCount())
                                        .boxed()
                                        .flatMap(operation -> shop.operation(operation).alternatives().stream())
                                        .filter(option -> own.members().contains(option.machine()))
                                        .flatMap(option -> option.operators().stream())
                                        .map(shop::resourceOf))
                        .distinct()
                        .map(resource -> shop.resource(resource).name())
                        .collect(Collectors.joining("|")))
                .orElse("*");
        Extra extra = new Extra(
                Extra.Kind.OVERTIME,
                who,
                dates,
                Notation.typedAs("From", from, Field.Type.CLOCK),
                Notation.typedAs("To", to, Field.Type.CLOCK));
        if (extra.to().compareTo(extra.from()) <= 0 && !extra.to().equals("00:00")) {
            throw new Refusal(
                    "The overtime must end after it begins, on the same day. For the afternoon, write a time such as 15:30.");
        }
        return extra;
    }
}
