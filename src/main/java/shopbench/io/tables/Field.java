package shopbench.io.tables;

import java.util.Locale;
import java.util.regex.Pattern;

/** A column that means something. Its names are matched whatever their case, accents, spaces and punctuation. */
public enum Field {
    JOB(
            Type.NAME,
            "job, jobs, job id, job name, job no, job number, order, orders, order id, order no, order number, order nr, work order, wo, wo no, production order, batch, lot, auftrag, auftragsnummer, auftrag nr, auftragsnr, ordre, commande, ordre de fabrication, of, n of, pedido, orden, trabajo, zadanie"),
    STEP(
            Type.NUMBER,
            "step, step no, step number, sequence, seq, op no, operation no, operation number, operation, op, operation id, schritt, arbeitsgang, vorgang, etape, paso, operacion"),
    MACHINE(
            Type.NAME,
            "machine, machines, machine id, machine name, work center, work centre, resource, station, workstation, equipment, machine no, work center no, work centre no, maschine, arbeitsplatz, ressource, poste, poste de travail, poste de charge, maquina, recurso, centro de trabajo"),
    DURATION(
            Type.DURATION,
            "duration, time, processing time, process time, proc time, run time, operation time, cycle time, time per piece, run, minutes, hours, dauer, zeit, bearbeitungszeit, duree, temps, temps operatoire, duracion, tiempo, tiempo de proceso"),
    QUANTITY(Type.NUMBER, "quantity, qty, pieces, menge, stuckzahl, anzahl, quantite, cantidad"),
    RELEASE(
            Type.MOMENT,
            "release, released, release date, release time, earliest start, ready, ready date, available, arrival, material due, freigabe, fruhester start, disponibilite, date de lancement, lanzamiento, disponible"),
    DUE(
            Type.MOMENT,
            "due, due date, due time, deadline, delivery, delivery date, termin, liefertermin, lieferdatum, fallig, falligkeit, falligkeitsdatum, faellig, echeance, date d echeance, date de livraison, delai, vencimiento, fecha de vencimiento, fecha limite, fecha de entrega, entrega"),
    WEIGHT(Type.NUMBER, "weight, priority, prio, importance, gewichtung, prioritat, prioritaet, priorite, prioridad"),
    FAMILY(Type.NAME, "family, setup family, product family, setup group, familie, rustfamilie, famille, familia"),
    WHOLE(Type.FLAG, "whole, uninterrupted, no pause, am stuck, insecable, entero"),
    START(Type.MOMENT, "start, start time, planned start, begin, beginn, debut, inicio"),
    PINNED(Type.FLAG, "pinned, pin, fixed, locked, fixiert, fige, fijo"),
    DAYS(Type.DAYS, "days, day, weekdays, weekday, tage, tag, wochentag, jours, jour, dias, dia"),
    FROM(Type.MOMENT, "from, from family, start, begin, von, beginn, de, debut, desde, inicio"),
    TO(Type.MOMENT, "to, to family, end, until, bis, nach, ende, a, fin, hasta"),
    REASON(Type.NAME, "reason, cause, note, grund, motif, raison, motivo"),
    SETTING(Type.NAME, "setting, key, name, einstellung, parametre, ajuste"),
    VALUE(Type.NAME, "value, wert, valeur, valor"),
    SETUP_TIME(
            Type.DURATION,
            "setup time, setup, set up time, rustzeit, ruestzeit, temps de reglage, reglage, tiempo de preparacion, preparacion"),
    TOTAL_TIME(
            Type.DURATION, "total time, fixed time, outside time, outside days, gesamtzeit, temps total, tiempo total"),
    BATCH_SIZE(Type.NUMBER, "batch size, pieces per batch, chargengrosse, taille de fournee, tamano de carga"),
    WAIT(Type.DURATION, "wait, wait time, wait after, liegezeit, attente, espera"),
    AFTER(Type.STEPS, "after, after step, after steps, predecessors, predecessor, vorganger, apres, despues de"),
    OPERATOR(
            Type.NAME,
            "operator, operators, worker, person, employee, bediener, werker, operateur, operario, operador"),
    ATTENDED(Type.ATTENDANCE, "attended, attendance, anwesenheit, presence, presencia"),
    OVERRIDE(Type.FLAG, "override"),
    PART(
            Type.NAME,
            "part, part no, part number, part id, item, item no, item number, product, article, sku, teil, teilenummer, artikel, artikelnummer, produit, articulo, producto"),
    GOES_INTO(Type.NAME, "goes into, parent job, parent order, geht in, entre dans, va en"),
    COUNT(Type.COUNT, "count, machine count, no of machines, number of machines, anzahl"),
    GROUP(Type.NAME, "group, groups, machine group, gruppe, groupe, grupo"),
    BREAK(Type.BREAKS, "break, breaks, lunch, lunch break, pause, pausen, pausa, descanso"),
    PLANNED_MACHINE(Type.NAME, "planned machine"),
    PLANNED_OPERATOR(Type.NAME, "planned operator"),
    FROM_ROUTING(Type.FLAG, "from routing"),
    STATUS(Type.NAME, "status, state, statut, estado"),
    ACTUAL_START(
            Type.MOMENT,
            "actual start, actual start time, actual start date, started at, ist start, ist beginn, debut reel, inicio real"),
    ACTUAL_END(
            Type.MOMENT,
            "actual end, actual end time, actual end date, actual finish, finished at, completed at, ist ende, fin reelle, fin real"),
    PIECES_DONE(
            Type.NUMBER,
            "pieces done, qty done, quantity done, done qty, qty completed, quantity completed, completed qty, qty complete, good qty, gutmenge"),
    REMAINING(
            Type.DURATION,
            "remaining, remaining time, time remaining, time left, restzeit, temps restant, tiempo restante"),
    ACTUAL_MACHINE(Type.NAME, "actual machine"),
    SCENARIO(Type.NAME, "scenario"),
    EXTRA(Type.NAME, "extra");

    /** What a column's cells hold. */
    public enum Type {
        NAME,
        NUMBER,
        DURATION,
        MOMENT,
        CLOCK,
        FLAG,
        DAYS,
        STEPS,
        ATTENDANCE,
        COUNT,
        BREAKS
    }

    private static final Pattern REMARK = Pattern.compile("[(\\[].*");

    private final Type type;
    private final String names;

    Field(Type type, String names) {
        this.type = type;
        this.names = "," + names.replace(" ", "") + ",";
    }

    /** The header that is written. */
    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public Type typeIn(TableKind table) {
        boolean bound = this == FROM || this == TO;
        return bound && (table == TableKind.SHIFTS || table == TableKind.EXTRAS)
                ? Type.CLOCK
                : bound && table == TableKind.SETUPS ? Type.NAME : type;
    }

    /** Whether a header, less any remark in brackets, is one of its names. */
    public boolean isNamedBy(String header) {
        return rankOf(header) < Integer.MAX_VALUE;
    }

    /** Of several columns with its names, the one with the lowest rank is the likeliest. */
    public int rankOf(String header) {
        int at = names.indexOf("," + Words.key(REMARK.matcher(header).replaceFirst("")) + ",");
        return at < 0 ? Integer.MAX_VALUE : at;
    }
}
