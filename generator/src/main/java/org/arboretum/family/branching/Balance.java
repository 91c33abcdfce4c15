package org.arboretum.family.branching;

import java.util.List;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;

/**
 * The larger child's turn γ* at which an endless tree without flips has its centre of mass on the trunk's axis. Every
 * subtree's centre then lies on its own axis, so every seed and every twist balances too.
 *
 * @param turn in radians, from −30° to half the angle; NaN unless exactly one turn there balances
 * @param obstacles why there is no such turn; empty if there is one
 */
record Balance(double turn, List<Message> obstacles) {
    private static final double LEAST_TURN = -Math.PI / 6;
    private static final double SLACK = 1e-9;

    /**
     * In complex numbers, with z = exp(iγ), the limit centre is (p + kz) / (1 − az), where
     *
     * <pre>
     *   p = (S³ − L³)/2 + ie(1 + μ)/2     k = (L⁴ − S⁴·exp(−iα))/2     a = L⁴ + S⁴·exp(−iα)
     * </pre>
     *
     * Its real part has the sign of c + Re(gz), with c = Re p − (L⁸ − S⁸)/2 and g = k − a·conj(p). That is a cosine of
     * γ plus a constant, so both of its roots are known exactly, and no search can miss one.
     */
    static Balance of(double elongation, double large, double small, double angle) {
        double largeMass = large * large * large;
        double smallMass = small * small * small;
        double mu = largeMass + smallMass;
        if (mu >= 1) {
            return none(BranchingMessages.balanceEndlessMass(Decimals.roundToDigits(mu, 4)));
        }
        if (large == small) {
            return new Balance(angle / 2, List.of());
        }
        double large4 = largeMass * large;
        double small4 = smallMass * small;
        double px = (smallMass - largeMass) / 2;
        double py = elongation * (1 + mu) / 2;
        double ax = large4 + small4 * Math.cos(angle);
        double ay = -small4 * Math.sin(angle);
        double gx = large4 - ax / 2 - px * ax - py * ay;
        double gy = -ay / 2 - px * ay + py * ax;
        double c = px - (large4 * large4 - small4 * small4) / 2;
        // Where the cosine cannot reach −c this is NaN, and so lies in no interval.
        double spread = Math.atan2(Math.sqrt(gx * gx + gy * gy - c * c), -c);
        double found = Double.NaN;
        for (int side = -1; side <= 1; side += 2) {
            double root = side * spread - Math.atan2(gy, gx);
            root -= 2 * Math.PI * Math.floor(root / (2 * Math.PI) + 0.5);
            if (root >= LEAST_TURN && root <= angle / 2 + SLACK) {
                if (!Double.isNaN(found)) {
                    return none(BranchingMessages.balanceTwoTurns());
                }
                found = root;
            }
        }
        return Double.isNaN(found) ? none(BranchingMessages.balanceNoTurn()) : new Balance(found, List.of());
    }

    private static Balance none(Message obstacle) {
        return new Balance(Double.NaN, List.of(obstacle));
    }
}
