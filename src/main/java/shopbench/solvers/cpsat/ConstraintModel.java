package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link CpModel} that the shops need, without native code, which must stay out of this process. OR-Tools
 * goes native for each domain, so variables and linear constraints are written here.
 */
final class ConstraintModel {
    private final CpModel model = new CpModel();
    private @Nullable Literal alwaysTrue;

    CpModelProto build() {
        return model.model();
    }

    IntVar newIntVar(long least, long most) {
        return model.getIntVarFromProtoIndex(addVariable(least, most));
    }

    BoolVar newBoolVar() {
        return model.getBoolVarFromProtoIndex(addVariable(0, 1));
    }

    Literal trueLiteral() {
        if (alwaysTrue == null) {
            alwaysTrue = model.getBoolVarFromProtoIndex(addVariable(1, 1));
        }
        return alwaysTrue;
    }

    private int addVariable(long least, long most) {
        model.getBuilder().addVariablesBuilder().addDomain(least).addDomain(most);
        return model.getBuilder().getVariablesCount() - 1;
    }

    Constraint addLinearConstraint(LinearArgument argument, long least, long most) {
        LinearExpr sum = argument.build();
        Constraint constraint = new Constraint(model.getBuilder());
        LinearConstraintProto.Builder linear = constraint.getBuilder().getLinearBuilder();
        for (int term = 0; term < sum.numElements(); term++) {
            linear.addVars(sum.getVariableIndex(term)).addCoeffs(sum.getCoefficient(term));
        }
        linear.addDomain(least == Long.MIN_VALUE ? least : least - sum.getOffset())
                .addDomain(most == Long.MAX_VALUE ? most : most - sum.getOffset());
        return constraint;
    }

    Constraint addEquality(LinearArgument left, long right) {
        return addLinearConstraint(left, right, right);
    }

    Constraint addEquality(LinearArgument left, LinearArgument right) {
        return addEquality(difference(left, right), 0);
    }

    Constraint addLessOrEqual(LinearArgument left, long right) {
        return addLinearConstraint(left, Long.MIN_VALUE, right);
    }

    Constraint addLessOrEqual(LinearArgument left, LinearArgument right) {
        return addLessOrEqual(difference(left, right), 0);
    }

    void addGreaterOrEqual(LinearArgument left, LinearArgument right) {
        addLinearConstraint(difference(left, right), 0, Long.MAX_VALUE);
    }

    private static LinearArgument difference(LinearArgument left, LinearArgument right) {
        return LinearExpr.newBuilder().add(left).addTerm(right, -1);
    }

    void addMaxEquality(LinearArgument greatest, Iterable<LinearArgument> values) {
        model.addMaxEquality(greatest, values);
    }

    void addExactlyOne(Iterable<Literal> literals) {
        model.addExactlyOne(literals);
    }

    void addImplication(Literal condition, Literal consequence) {
        model.addImplication(condition, consequence);
    }

    CircuitConstraint addCircuit() {
        return model.addCircuit();
    }

    IntervalVar newOptionalInterval(LinearArgument start, long length, Literal present) {
        return model.newOptionalFixedSizeIntervalVar(start, length, present, "");
    }

    IntervalVar newOptionalInterval(LinearArgument start, IntVar length, LinearArgument end, Literal present) {
        return model.newOptionalIntervalVar(start, length, end, present, "");
    }

    void addNoOverlap(Iterable<IntervalVar> intervals) {
        model.addNoOverlap(intervals);
    }

    void addHint(IntVar variable, long value) {
        model.addHint(variable, value);
    }

    void clearHints() {
        model.clearHints();
    }

    void minimize(LinearArgument objective) {
        model.minimize(objective);
    }
}
