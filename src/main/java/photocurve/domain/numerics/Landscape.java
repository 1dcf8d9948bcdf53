package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;

/** An objective: the sum of residual blocks over shared coordinates. It belongs to one fit on one thread. */
@Internal
public final class Landscape {
    private final List<Block> blocks;
    private final double negligible;
    private final int[] curved;
    private @Nullable Quadratic lastModel;
    private int[] lastFree = {};

    /**
     * @param negligible A value, or a change in one, that cannot be told from rounding error.
     * @param curved The coordinates that bend the valley: with them held, the residuals are nearly linear.
     */
    public Landscape(List<Block> blocks, double negligible, int... curved) {
        this.blocks = List.copyOf(blocks);
        this.negligible = negligible;
        this.curved = curved;
    }

    public List<Block> blocks() {
        return blocks;
    }

    int[] curved() {
        return curved;
    }

    public double negligible() {
        return negligible;
    }

    /** The objective; infinite at a point that is not allowed or cannot be computed. */
    public double value(double[] x) {
        Parallel.stopIfInterrupted();
        double sum = 0;
        for (Block block : blocks) {
            if (!block.residuals().solve(x)) {
                return Double.POSITIVE_INFINITY;
            }
            sum += block.loss().value(block.residuals().values());
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** The Gauss-Newton model around a point of finite value, in the coordinates that are free in the box. */
    public Quadratic expand(double[] x, Box box) {
        return expand(x, value(x), box);
    }

    /** The same around the point last visited, whose value is known. */
    Quadratic expand(double[] x, double value, Box box) {
        if (!Double.isFinite(value)) {
            throw Refusal.notFinite();
        }
        int[] free = box.free();
        // One descent starts where another ended.
        if (lastModel != null && Arrays.equals(x, lastModel.x()) && Arrays.equals(free, lastFree)) {
            return lastModel;
        }
        lastFree = free;
        lastModel = Quadratic.flat(x, value);
        for (Block block : blocks) {
            block.loss().expand(block.residuals(), free, lastModel);
        }
        return lastModel;
    }
}
