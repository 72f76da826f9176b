package shopbench.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import shopbench.io.files.Json;
import shopbench.model.Job;
import shopbench.model.MachineLoad;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.Waits;
import shopbench.search.Improvement;
import shopbench.search.Result;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A report as JSON. Scripts rely on these fields: add to them, and change none. */
public final class ReportJson {
    /** Parameters are held as text, and no choice is spelled like a number. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private ReportJson() {}

    public static ObjectNode of(Report report) {
        Schedule schedule = report.schedule();
        TimeScale scale = schedule.shop().scale();
        TimeScale values = report.objective().scaleIn(schedule.shop());
        ObjectNode json = Json.object()
                .put("name", schedule.shop().name())
                .put("shop", schedule.shop().kind().id())
                .put("objective", report.objective().id())
                .put("value", values.toUnits(report.value()))
                .put("makespan", scale.toUnits(schedule.makespan()))
                .put("flowtime", scale.toUnits(schedule.flowtime()))
                .put("tardiness", scale.toUnits(schedule.tardiness()))
                .put("lowerBound", values.toUnits(report.lowerBound()))
                .put(
                        "bestKnown",
                        report.bestKnown()
                                .map(known -> scale.toUnits(known.value()))
                                .orElse(null))
                .put("optimal", report.optimal());
        report.search().ifPresent(search -> addSearch(json, search, values));
        addAnswers(json, schedule);
        addOrders(json.putArray("orders"), schedule);
        addOperations(json.putArray("operations"), schedule);
        return json;
    }

    private static void addSearch(ObjectNode json, Report.Search search, TimeScale scale) {
        Result result = search.result();
        json.put("solver", search.solver());
        ObjectNode parameters = json.putObject("parameters");
        result.parameters().forEach((key, text) -> putParameter(parameters, key, text));
        json.put("seed", search.request().seed())
                .put("threads", search.request().threads())
                .put("seconds", microseconds(result.seconds()))
                .put("iterations", result.iterations());
        ArrayNode improvements = json.putArray("improvements");
        for (Improvement improvement : result.improvements()) {
            improvements
                    .addObject()
                    .put("seconds", microseconds(improvement.seconds()))
                    .put("value", scale.toUnits(improvement.value()));
        }
    }

    /** A number or a flag as such, and anything else as text. */
    public static void putParameter(ObjectNode json, String key, String text) {
        if (NUMBER.matcher(text).matches()) {
            json.put(key, new BigDecimal(text));
        } else if (text.equals("true") || text.equals("false")) {
            json.put(key, Boolean.parseBoolean(text));
        } else {
            json.put(key, text);
        }
    }

    private static BigDecimal microseconds(double seconds) {
        return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.HALF_UP);
    }

    private static void addOperations(ArrayNode operations, Schedule schedule) {
        Shop shop = schedule.shop();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            ObjectNode json = operations
                    .addObject()
                    .put("job", shop.jobs().get(shop.jobOf(operation)).name())
                    .put("step", shop.stepOf(operation) + 1)
                    .put("machine", schedule.machineName(operation));
            putTime(json, "start", schedule.start(operation), shop.scale());
            putTime(json, "end", schedule.end(operation), shop.scale());
            if (schedule.mode(operation).isAttended()) {
                putTime(
                        json.put("operator", schedule.operatorName(operation)),
                        "attendedUntil",
                        schedule.attendedEnd(operation),
                        shop.scale());
            }
            if (schedule.setup(operation) > 0) {
                putTime(
                        json.put("setup", shop.scale().toUnits(schedule.setup(operation))),
                        "setupStart",
                        schedule.setupStart(operation),
                        shop.scale());
            }
            if (shop.progress().has(operation)) {
                json.put("status", shop.progress().statusOf(operation).id());
            } else if (shop.rules().isPinned(operation)) {
                json.put("pinned", true);
            }
        }
    }

    private static void addOrders(ArrayNode orders, Schedule schedule) {
        Shop shop = schedule.shop();
        for (int index = 0; index < shop.jobCount(); index++) {
            Job job = shop.jobs().get(index);
            ObjectNode json = orders.addObject().put("job", job.name());
            putTime(json, "end", schedule.endOfJob(index), shop.scale());
            job.due().ifPresentOrElse(due -> putTime(json, "due", due, shop.scale()), () -> json.putNull("due"));
            json.put("late", shop.scale().toUnits(schedule.lateness(index)));
        }
    }

    private static void addAnswers(ObjectNode json, Schedule schedule) {
        Shop shop = schedule.shop();
        json.put(
                        "bottleneck",
                        MachineLoad.bottleneckOf(schedule)
                                .map(load -> load.nameIn(shop))
                                .orElse(null))
                .put("utilisation", schedule.utilisation());
        ArrayNode late = json.putArray("late");
        Waits waits = new Waits(schedule);
        for (int job : schedule.lateJobs()) {
            late.addObject()
                    .put("job", shop.jobs().get(job).name())
                    .put("by", shop.scale().toUnits(schedule.lateness(job)))
                    .put("why", String.join(" ", waits.whyLate(job)));
        }
    }

    public static void putTime(ObjectNode json, String key, long ticks, TimeScale scale) {
        if (scale.isDated()) {
            json.put(key, scale.dateOf(ticks).toString());
        } else {
            json.put(key, scale.toUnits(ticks));
        }
    }
}
