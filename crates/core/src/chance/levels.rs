//! Thresholds on a state that follows an equation, such as `x' = … - (if x > 0 then 0.3 else 0)`, in a random run.
//!
//! Head counts need nothing of this: they go to and fro across a level by themselves, one person at a time.

use super::random_run::RandomRun;

impl RandomRun<'_> {
    /// Stops each such state on a level that it would cross on its way to `y`, if its equation is at rest there.
    /// Otherwise a stock that has run out would go on from just below 0, where its equation means nothing.
    pub fn stop_at_rest(&self, t: f64, y: &mut [f64]) {
        for &(state, index) in &self.plan.levels {
            let (margins, guard) = (&self.program.margins, &self.program.guards[index]);
            let [before, after] = [&self.now.y[..], y].map(|y| self.system.evaluate(margins, t, y)[guard.margin]);
            if before * after >= 0.0 {
                continue;
            }
            let mut on_level = y.to_vec();
            on_level[state] = (after * self.now.y[state] - before * y[state]) / (after - before);
            if self.system.evaluate_on_copy(t, &on_level, |values| values[self.program.parts.rates[state]] == 0.0) {
                y[state] = on_level[state];
            }
        }
    }
}
