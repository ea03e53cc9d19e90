//! Tsitouras's explicit 5(4) pair (Computers & Mathematics with Applications 62, 2011), with its quartic interpolant.

pub static NODES: [f64; 6] = [0.161, 0.327, 0.9, 0.9800255409045097, 1.0, 1.0];
#[rustfmt::skip]
pub static STAGES: [[f64; 6]; 6] = [
    [0.161, 0.0, 0.0, 0.0, 0.0, 0.0],
    [-0.008480655492356989, 0.335480655492357, 0.0, 0.0, 0.0, 0.0],
    [2.8971530571054935, -6.359448489975075, 4.3622954328695815, 0.0, 0.0, 0.0],
    [5.325864828439257, -11.748883564062828, 7.4955393428898365, -0.09249506636175525, 0.0, 0.0],
    [5.86145544294642, -12.92096931784711, 8.159367898576159, -0.071584973281401, -0.028269050394068383, 0.0],
    [0.09646076681806523, 0.01, 0.4798896504144996, 1.379008574103742, -3.290069515436081, 2.324710524099774],
];
#[rustfmt::skip]
pub static ERROR_WEIGHTS: [f64; 7] = [
    -0.001780011052225777, -0.0008164344596567469, 0.007880878010261995, -0.1447110071732629, 0.5823571654525552,
    -0.45808210592918697, 0.015151515151515152,
];
/// The stages' weights in the interpolant's terms in θ³ and θ⁴. Its term in θ is the first stage, and that in θ² is
/// whatever makes its slope at the end the last stage.
#[rustfmt::skip]
pub static INTERPOLANT: [[f64; 7]; 2] = [
    [2.9132554618219126, -0.2234, -5.941033872131505, 30.33818863028232, -88.1789048947664, 65.09189467479366, -4.0],
    [-1.0530884977290216, 0.1017, 2.490627285651253, -16.548102889244902, 47.37952196281928, -34.87065786149661, 2.5],
];
/// What the term in θ² takes of the change of slope over the step, and gives up for each of those two terms.
pub static SECOND_TERM: [f64; 3] = [0.5, 1.5, 2.0];

/// One state's interpolant over a step.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Curve {
    pub start: f64,
    /// From θ to θ⁴.
    pub terms: [f64; 4],
}

/// One state while the interpreter takes a step.
#[derive(Clone, Default)]
pub struct Lane {
    pub start: f64,
    pub stages: [f64; 7],
}

impl Lane {
    /// The latest stage is added last, so that the processor can work out the rest while it waits for that one.
    #[inline(always)]
    pub fn state<const STAGE: usize>(&self, step: f64) -> f64 {
        let (weights, latest) = (&STAGES[STAGE - 1], STAGE - 1);
        let earlier = if latest == 0 { self.start } else { self.start + step * self.dot(weights, latest) };
        earlier + (step * weights[latest]) * self.stages[latest]
    }

    /// The error per unit of time.
    #[inline(always)]
    pub fn error(&self) -> f64 {
        self.dot(&ERROR_WEIGHTS, 7)
    }

    #[inline(always)]
    pub fn curve(&self) -> Curve {
        let (third, fourth) = (self.dot(&INTERPOLANT[0], 7), self.dot(&INTERPOLANT[1], 7));
        let second =
            (self.stages[6] - self.stages[0]) * SECOND_TERM[0] - third * SECOND_TERM[1] - fourth * SECOND_TERM[2];
        Curve { start: self.start, terms: [self.stages[0], second, third, fourth] }
    }

    /// The weighted sum of the first stages. It is written out, because a build for size unrolls no loop.
    #[inline(always)]
    fn dot(&self, weights: &[f64], count: usize) -> f64 {
        let mut sum = weights[0] * self.stages[0];
        macro_rules! add {
            ($($stage:literal)*) => { $(if $stage < count { sum += weights[$stage] * self.stages[$stage]; })* };
        }
        add!(1 2 3 4 5 6);
        sum
    }
}
