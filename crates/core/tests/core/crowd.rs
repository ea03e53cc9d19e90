use epilab_core::{Chance, Code, Crowd, Gathering};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn gathering(until: f64, changes: &[(&str, f64)]) -> Gathering {
    Gathering { params: params(changes), until, span: 30.0, ..Gathering::default() }
}

#[track_caller]
fn gather(text: &str, gathering: &Gathering) -> Crowd {
    Model::new(text).unwrap().crowd(gathering).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

/// Each dot's state in the last frame that is not after this time.
fn dots_at(crowd: &Crowd, time: f64) -> Vec<u8> {
    let made = crowd.changes_made[crowd.t.partition_point(|&t| t <= time) - 1];
    let mut dots = crowd.start.clone();
    crowd.changes[..made as usize].iter().for_each(|change| dots[usize::from(change.dot)] = change.to);
    dots
}

fn differing(one: &[u8], other: &[u8]) -> usize {
    one.iter().zip(other).filter(|(a, b)| a != b).count()
}

/// Follows every dot through every frame. `allowed` are the steps that the model's text permits.
#[track_caller]
fn check_dots(crowd: &Crowd, allowed: &[(usize, usize)]) {
    let mut dots = crowd.start.clone();
    let mut tally = vec![0; crowd.states.len() + 1];
    dots.iter().for_each(|&state| tally[usize::from(state)] += 1);
    let mut made = 0;
    for (frame, counts) in crowd.counts.iter().enumerate() {
        let mut unexplained: Vec<i64> = tally.iter().map(|&count| i64::from(count)).collect();
        let mut spare = std::collections::BTreeMap::new();
        for (&(from, to), &amount) in crowd.routes.iter().zip(&crowd.transfers[frame]) {
            unexplained[from] -= amount;
            unexplained[to] += amount;
            *spare.entry(if amount < 0 { (to, from) } else { (from, to) }).or_insert(0) += amount.abs();
        }
        assert!(counts.iter().zip(&unexplained).all(|(&count, &sum)| i64::from(count) == sum), "frame {frame}");
        for change in &crowd.changes[made..crowd.changes_made[frame] as usize] {
            let step = (usize::from(change.from), usize::from(change.to));
            assert_eq!(std::mem::replace(&mut dots[usize::from(change.dot)], change.to), change.from);
            assert!(allowed.contains(&step), "{change:?} follows no flow");
            let left = spare.entry(step).or_insert(0);
            *left -= 1;
            assert!(*left >= 0, "{change:?} is no transfer of frame {frame}");
            tally[step.0] -= 1;
            tally[step.1] += 1;
        }
        made = crowd.changes_made[frame] as usize;
        assert_eq!(&tally[..counts.len()], counts, "frame {frame}");
    }
}

/// Compares the counts with a run of the model as it is written.
#[track_caller]
fn check_counts(crowd: &Crowd, text: &str) {
    let run = run(text, Options::default().stop(false).times(crowd.t.clone()));
    let is_near = |dots: u32, value: f64| (f64::from(dots) - value * crowd.dots_per_unit).abs() < 1.002;
    for (frame, counts) in crowd.counts.iter().enumerate() {
        let values: Vec<f64> = crowd.states.iter().map(|name| run.get(name).unwrap().values[frame]).collect();
        assert!(
            counts.iter().zip(&values).all(|(&dots, &value)| is_near(dots, value)),
            "{counts:?} {values:?}\n{text}"
        );
        assert!(is_near(counts.iter().sum(), values.iter().sum()), "{counts:?} {values:?}\n{text}");
    }
}

fn is_total_held(crowd: &Crowd) -> bool {
    crowd.counts.iter().all(|frame| frame.iter().sum::<u32>() == crowd.counts[0].iter().sum::<u32>())
}

const STATES: usize = 6;

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 80, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default()
    })]

    /// In the smallest crowds most states hold less than one person, and rounding is hardest.
    #[test]
    fn counts_are_the_runs_and_people_move_only_along_flows(
        size in prop::sample::select(&[0.2, 4.0, 9.0, 60.0, 1e6][..]),
        starts in prop::collection::vec(prop_oneof![Just(0.0), 0.0..1.0_f64], STATES - 1),
        lines in prop::collection::vec((0..STATES, 1..STATES, 0..STATES, 0.01..1.0_f64, 0..10_usize), 1..10),
    ) {
        let mut text = format!("state s0 = 2.6 * {size}\nflow s0 -> s1 : 0.1 * s0\n");
        for (i, start) in starts.iter().enumerate() {
            text += &format!("state s{} = {start} * {size}\n", i + 1);
        }
        text += "switch weekend on sin(2 * t) > 0.5 off sin(2 * t) < 0\nstate spent = 0\nspent' = weekend\n";
        let mut steps = vec![("s0".to_owned(), "s1".to_owned())];
        for (from, offset, other, rate, kind) in lines {
            let (mut a, mut b) = (format!("s{from}"), format!("s{}", (from + offset) % STATES));
            match kind {
                0 => a.clear(),
                1 => b.clear(),
                2 => steps.push((b.clone(), a.clone())),
                _ => {}
            }
            text += &match kind {
                0 => format!("flow -> {b} : {rate} * {size}\n"),
                2 => format!("flow {a} -> {b} : {rate} * ({a} - {b})\n"),
                3 => format!("infect {a} -> {b} : {rate} * {a} * s{other} / {size}\n"),
                4 => format!("flow {a} -> {b} : weekend * {rate} * {a}\n"),
                5 => format!("move {a} -> {b} : {rate} * {size} when weekend\n"),
                6 => format!("flow {a} -> {b} : 300 * {rate} * {a}\n"),
                _ => format!("flow {a} -> {b} : {rate} * {a}\n"),
            };
            steps.push((a, b));
        }
        let crowd = gather(&text, &gathering(7.0, &[]));
        let index = |name: &String| crowd.states.iter().position(|state| state == name).unwrap_or(crowd.states.len());
        let allowed: Vec<_> = steps.iter().map(|(from, to)| (index(from), index(to))).collect();
        prop_assert!(!crowd.states.contains(&"spent".to_owned()));
        prop_assert!(crowd.start.len() <= 20_000);
        check_counts(&crowd, &text);
        check_dots(&crowd, &allowed);
        let is_closed = allowed.iter().all(|&(from, to)| from.max(to) < crowd.states.len());
        prop_assert!(!is_closed || is_total_held(&crowd));
    }
}

#[test]
fn the_rigid_town_starts_and_ends_as_plain_rounding_has_it() {
    let crowd_until_stop = |k: f64| {
        let run = run(RIGID, Options::default().param("k", k));
        (gather(RIGID, &gathering(run.end_time, &[("k", k)])), run.last("dead").unwrap())
    };
    let (crowd, _) = crowd_until_stop(2.0);
    assert_eq!(crowd.counts[0], [9999, 1, 0, 0]);
    assert_eq!(crowd.counts.last().unwrap()[3], 398);
    check_dots(&crowd, &[(0, 1), (1, 2), (1, 3)]);
    for k in (11..=60).step_by(3) {
        let (crowd, dead) = crowd_until_stop(f64::from(k) / 10.0);
        assert_eq!(f64::from(crowd.counts.last().unwrap()[3]), (dead * 1e4).round(), "k = {k} / 10");
    }
}

#[test]
fn an_earlier_rounding_is_undone_when_the_future_rules_it_out() {
    // Four last states hold half a person each. Whichever two were given one, some choice fills the other two.
    for [one, other] in [["a", "b"], ["c", "d"], ["a", "c"], ["b", "d"], ["a", "d"], ["b", "c"]] {
        let mut text = "state s = 20\n".to_owned();
        for name in ["a", "b", "c", "d"] {
            let until = if name == one || name == other { 2 } else { 1 };
            text += &format!("state {name} = 0\nflow s -> {name} : if t < {until} then 0.5 else 0\n");
        }
        let crowd = gather(&text, &gathering(3.0, &[]));
        check_counts(&crowd, &text);
        check_dots(&crowd, &[(0, 1), (0, 2), (0, 3), (0, 4)]);
        assert_eq!(crowd.counts.last().unwrap()[0], 17);
    }
}

#[test]
fn people_come_and_go_while_births_and_deaths_hold_the_total() {
    for total in [100.0, 100.5] {
        let text = format!("state S = {total}\nstate R = 0\nflow -> S : 0.1 * (S + R)\nflow S -> R : S\n");
        let crowd = gather(&(text + "flow S -> : 0.1 * S\nflow R -> : 0.1 * R"), &gathering(30.0, &[]));
        assert!(is_total_held(&crowd));
        let births = crowd.changes.iter().filter(|change| change.from == 2).count();
        close(births as f64, 3.0 * total, 0.02);
    }
}

#[test]
fn a_dot_is_one_person_until_there_are_too_many() {
    let size = |start: &str, rate: &str, people| {
        let crowd =
            gather(&format!("state N = {start}\nflow -> N : {rate}"), &Gathering { people, ..gathering(1.0, &[]) });
        (crowd.counts[0][0], crowd.start.len(), crowd.people_per_dot.round())
    };
    assert_eq!(size("763", "0", None), (763, 763, 1.0));
    assert_eq!(size("3", "0", None), (3, 3, 1.0));
    assert_eq!(size("3e6", "0", None), (10_000, 10_000, 300.0));
    assert_eq!(size("1", "0", None), (10_000, 10_000, 1.0));
    assert_eq!(size("1", "0", Some(500.0)), (500, 500, 1.0));
    assert_eq!(size("1", "0", Some(1e6)), (10_000, 10_000, 100.0));
    assert_eq!(size("1000", "99000", None), (200, 20_000, 5.0));
    assert_eq!(size("0", "0", None), (0, 0, 1.0));
}

#[test]
fn a_model_without_flows_has_no_crowd() {
    assert_eq!(
        Model::new("state x = 1\nx' = -x").unwrap().crowd(&gathering(1.0, &[])).unwrap_err().code,
        Code::NoFlows
    );
}

#[test]
fn a_crowd_ends_where_its_run_meets_a_fault() {
    let crowd = gather("state x = 50\nflow x -> : 10", &gathering(30.0, &[]));
    close(*crowd.t.last().unwrap(), 5.0, 0.02);
}

#[test]
fn a_small_change_in_the_run_changes_few_dots() {
    let [one, other] = [2.0, 2.02].map(|k| gather(RIGID, &gathering(30.0, &[("k", k)])));
    // Two unrelated towns would differ in about 3800 dots at the end, and in about 6000 at the peak.
    let at = |time| differing(&dots_at(&one, time), &dots_at(&other, time));
    assert!(at(30.0) < 200, "{}", at(30.0));
    assert!(at(9.0) < 800, "{}", at(9.0));
}

#[test]
fn a_change_in_the_future_leaves_the_past() {
    let free = gather(RIGID, &gathering(21.0, &[]));
    let locked = gather(&with_lockdown("on t > 8 off t > 12"), &gathering(70.0, &[]));
    for time in [0.0, 4.0, 7.0, 7.9] {
        assert!(differing(&dots_at(&free, time), &dots_at(&locked, time)) <= 2, "t = {time}");
    }
}

#[test]
fn the_ill_are_no_likelier_to_be_neighbours_than_any_two_people() {
    let dots = dots_at(&gather(RIGID, &gathering(30.0, &[])), 9.0);
    let ill = |dots: &[u8]| dots.iter().filter(|&&state| state == 1).count() as f64;
    for gap in [1, 10, 100] {
        let pairs = dots.iter().zip(&dots[gap..]).filter(|&(&a, &b)| a == 1 && b == 1).count();
        close(pairs as f64, ill(&dots).powi(2) / 1e4, 0.2);
    }
    dots.chunks(2500).for_each(|quarter| close(ill(quarter), ill(&dots) / 4.0, 0.15));
}

#[test]
fn a_random_crowd_is_the_ensembles_first_run() {
    let plain = course("head-counts");
    let with_rules = format!("{plain}\nmove S -> R : 20.4 when t > 2\nflow R -> S : 0.1 * (1 + sin(t)) * R");
    for (text, seed) in [&plain, &with_rules].into_iter().flat_map(|text| (1..6).map(move |seed| (text, seed))) {
        let crowd = gather(text, &Gathering { seed: Some(seed), ..gathering(20.0, &[("I0", 3.0)]) });
        let mut chance = Chance::default();
        chance.options = until(20.0).param("I0", 3.0).times(crowd.t.clone());
        (chance.runs, chance.seed) = (2, seed);
        for (state, (_, bundle)) in Model::new(text).unwrap().ensemble(&chance).unwrap().curves.iter().enumerate() {
            assert_eq!(crowd.counts.iter().map(|frame| f64::from(frame[state])).collect::<Vec<_>>(), bundle.paths[0]);
        }
        check_dots(&crowd, if text == &plain { &[(0, 1), (1, 2)] } else { &[(0, 1), (1, 2), (0, 2), (2, 0)] });
    }
}

#[test]
fn a_state_whose_equation_is_0_holds_the_people_who_are_moved_there() {
    let text = "S(0) = 900; R(0) = 0; V(0) = 0; flow S -> R : 0.01 S; V' = 0; move S -> V : 0.2 S every 7";
    for seed in [None, Some(1)] {
        let crowd = gather(text, &Gathering { seed, ..gathering(30.0, &[]) });
        assert_eq!(crowd.states, ["S", "R", "V"]);
        assert!(crowd.counts.iter().all(|counts| counts.iter().sum::<u32>() == 900));
        assert!(crowd.counts.last().unwrap()[2] > 400);
    }
}
