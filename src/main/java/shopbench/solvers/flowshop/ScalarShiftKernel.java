package shopbench.solvers.flowshop;

/** The plain kernel: one job passes its neighbours one by one, and is priced at each place of its range. */
final class ScalarShiftKernel implements ShiftKernel {
    @Override
    public void findBest(Shifts shifts, int from) {
        FlowTimes times = shifts.times;
        int direction = shifts.direction;
        int job = shifts.order.jobAt(from);
        int[] behind = shifts.behind(from);
        for (int place = from + direction; direction * (shifts.furthest[from] - place) >= 0; place += direction) {
            if (direction > 0) {
                times.append(behind, shifts.order.jobAt(place), shifts.fronts);
            } else {
                times.prepend(shifts.order.jobAt(place), behind, shifts.fronts);
            }
            behind = shifts.fronts;
            if (direction * (place - shifts.nearest[from]) >= 0) {
                int[] beyond = shifts.beyond(place);
                shifts.consider(
                        from,
                        place,
                        direction > 0
                                ? times.makespanThrough(behind, job, beyond)
                                : times.makespanThrough(beyond, job, behind));
            }
        }
    }
}
