//! The population that each R0 is for, and the models in which a plain use of F and V would miss something.

use epilab_core::editing::with_infected;
use epilab_core::{Argument, Code, R0};
use rand::{Rng, RngExt};

use super::*;

#[track_caller]
fn r0(text: &str) -> R0 {
    Model::new(text).and_then(|model| model.r0(&[])).unwrap_or_else(|error| panic!("{error} in {text}"))
}

/// The states that the refusal names.
#[track_caller]
fn carriers(text: &str) -> String {
    let error = Model::new(text).unwrap().r0(&[]).map(|r0| r0.value).unwrap_err();
    match (error.code, &error.arguments[..]) {
        (Code::UnlistedCarrier, [("name", Argument::Text(names))]) => names.clone(),
        _ => panic!("{error} in {text}"),
    }
}

const SIR: &str = "state S = 990; state I = 10; state R = 0; infected I; flow I -> R : 0.2 * I\n";
const MASS_ACTION: &str = "infect S -> I : 0.0004 * S * I\n";

#[test]
fn the_first_cases_run_their_course() {
    let sis = "state S = 90; state I = 10; infected I; infect S -> I : 0.0021 * S * I; flow I -> S : 0.2 * I\n";
    close(r0(sis).value, 1.05, 1e-8);
    close(r0(sis).at_start, 0.945, 1e-12);
    close(r0(sis).wholly_susceptible.unwrap(), 1.05, 1e-12);
    close(Model::new(sis).unwrap().periodic_r0(7.0, &[]).unwrap(), 1.05, 1e-6);
    // A fifth of them die.
    close(r0(&format!("{sis}flow I -> : 0.05 * I")).value, 0.0021 * 98.0 / 0.25, 1e-8);
    close(r0(&format!("{SIR}{MASS_ACTION}flow R -> S : 0.001 * R")).value, 2.0, 1e-7);
    // They set off no lockdown, and frighten nobody.
    let wary = sis.replace("0.0021 *", "(if shut then 0 else 0.0021) *") + "let ill = I; switch shut on ill > 5";
    close(r0(&wary).value, 1.05, 1e-8);
    close(r0(&format!("{sis}flow S -> : 0.01 * S * I")).value, 1.05, 1e-8);
}

#[test]
fn the_textbooks_number_is_for_a_wholly_susceptible_population() {
    let vaccinated = "state V = 0; flow S -> V : 0.01 * S\n";
    let open = "flow -> S : 20; flow S -> : 0.01 * S; flow I -> : 0.01 * I; flow R -> : 0.01 * R\n";
    for (more, value, textbook) in [
        (String::new(), 1.98, Some(2.0)),
        (vaccinated.to_owned(), 0.0, Some(2.0)),
        ("state V = 0; move S -> V : 490 when t > 3".to_owned(), 1.0, Some(2.0)),
        (format!("{open}{vaccinated}flow V -> : 0.01 * V"), 0.4 / 0.21, Some(0.8 / 0.21)),
        // Two states can be infected, and people pass between them.
        (format!("{vaccinated}infect V -> I : 0.0001 * V * I"), 0.495, None),
        // Nothing says whether these are people.
        ("state V = 300".to_owned(), 1.98, None),
    ] {
        let found = r0(&format!("{SIR}{MASS_ACTION}{more}"));
        assert!((found.value - value).abs() < 1e-7, "{more}: {}", found.value);
        assert_eq!(found.wholly_susceptible.is_some(), textbook.is_some(), "{more}");
        found.wholly_susceptible.zip(textbook).into_iter().for_each(|(ours, expected)| close(ours, expected, 1e-7));
    }
    let malaria = (0.3_f64 * 0.3 * 0.4 * 0.5 * 2.0 / (0.05 * 0.12)).sqrt();
    close(r0(&course("host-vector")).wholly_susceptible.unwrap(), malaria, 1e-9);
}

#[test]
fn a_carrier_that_is_left_out_is_named() {
    let water = "state S = 1000; state I = 1; state W = 0; infected I; infect S -> I : S * (1e-4 * I + 5e-5 * W)
        flow I -> : 0.2 * I; flow -> W : 10 * I; flow W -> : 0.33 * W";
    let by_water = 0.5 + 0.05 * 10.0 / (0.33 * 0.2);
    let silent = "state A = 0; infect S -> I : 0.0004 * S * (I + A); flow I -> A : 0.2 * I; flow A -> R : 0.1 * A";
    let mosquitoes = "state M = 50; state E = 0; state Z = 0; infect S -> I : 0.0004 * S * Z
        flow -> M : 5; flow M -> : 0.1 * M; flow M -> E : 0.01 * M * I; flow E -> Z : E; flow Z -> : 0.1 * Z";
    for (text, names, expected) in [
        (water.to_owned(), "W", by_water),
        (water.replace("W = 0", "W = 7"), "W", by_water),
        (format!("{SIR}{silent}"), "A", 0.396 * (2.5 + 5.0)),
        (format!("{SIR}{mosquitoes}"), "Z, E", 0.396 * 0.5 / (0.2 * 0.1)),
        (format!("{SIR}{MASS_ACTION}flow R -> I : 0.1 * R; flow R -> : 0.1 * R"), "R", 3.96),
    ] {
        assert_eq!(carriers(&text), names);
        assert_eq!(Model::new(&text).unwrap().periodic_r0(1.0, &[]).unwrap_err().code, Code::UnlistedCarrier);
        assert!(run(&text, until(1.0)).measure("final(r_effective())", &[]).unwrap().is_nan());
        close(r0(&with_infected(&text, names)).value, expected, 1e-7);
    }
    assert_eq!(carriers(&format!("{SIR}{MASS_ACTION}infect R -> I : 0.01 * R")), "R");
    // A way that is shut carries nothing.
    close(r0(&format!("{}\nparam dirt = 0", water.replace("5e-5", "dirt"))).value, 0.5, 1e-12);
}

#[test]
fn a_population_may_grow_or_shrink() {
    for births in [0.003, 0.001, 0.0005, 0.0] {
        let found = r0(&format!(
            "state S = 999; state I = 1; state R = 0; infected I; let N = S + I + R
            infect S -> I : 0.5 * S * I / N; flow I -> R : 0.1 * I
            flow -> S : {births} * N; flow S -> : 0.001 * S; flow I -> : 0.001 * I; flow R -> : 0.001 * R"
        ));
        // Without births, the one who recovered stays a thousandth of the people.
        close(found.value, if births > 0.0 { 1.0 } else { 0.999 } * 0.5 / 0.101, 1e-6);
        close(found.wholly_susceptible.unwrap(), 0.5 / 0.101, 1e-9);
        assert_eq!(found.size_keeps_changing, births != 0.001);
    }
    // A late drive is made once, and nobody is born to undo it.
    let dying = "state S = 1; state I = 0; state R = 0; infected I; infect S -> I : 4 * S * I / (S + I + R)
        flow I -> : I; flow S -> : 0.1 * S; flow R -> : 0.1 * R; move S -> R : S / 4 when t > 300";
    close(r0(dying).value, 3.0, 1e-6);
}

#[test]
fn rates_that_change_have_a_number_for_each_time() {
    for lockdown in [
        "let k = if t < 30 then 0.0004 else 0.0001",
        "switch shut on t >= 30 off t > 60; let k = if shut then 0.0001 else 0.0004",
    ] {
        let model = Model::new(&format!("{SIR}infect S -> I : k * S * I; {lockdown}")).unwrap();
        assert_eq!(model.r0(&[]).unwrap_err().code, Code::RatesVaryInTime);
        for (time, textbook) in [(0.0, 2.0), (29.9, 2.0), (30.0, 0.5), (45.0, 0.5)] {
            let found = model.r0_at(time, &[]).unwrap();
            close(found.value, 0.99 * textbook, 1e-12);
            close(found.at_start, 0.99 * textbook, 1e-12);
            close(found.wholly_susceptible.unwrap(), textbook, 1e-12);
        }
        assert_eq!(model.r0_at(-1.0, &[]).unwrap_err().code, Code::BadOption);
    }
    let drive = Model::new(&format!("{SIR}{MASS_ACTION}move S -> R : 490 when t > 3")).unwrap();
    close(drive.r0_at(0.0, &[]).unwrap().value, 1.98, 1e-12);
    close(drive.r0_at(5.0, &[]).unwrap().value, 1.0, 1e-12);
}

#[test]
fn pulse_vaccination_gives_one_number_whatever_its_phase() {
    // Between pulses S = 1 - gap exp(-mu t), and R0 is proportional to its mean.
    let (mu, period) = (1.0 / 25550.0, 730.0);
    let decay = f64::exp(-mu * period);
    let gap = 0.1 / (1.0 - 0.9 * decay);
    let expected = 1.4 / (1.0 / 7.0 + mu) * (1.0 - gap * (1.0 - decay) / (mu * period));
    close(expected, 2.091974066, 1e-9);
    for pulse in ["sin(2 * pi * t / 730) > 0", "sin(2 * pi * t / 730 + 1) > 0", "sin(2 * pi * t / 730) < -0.5"] {
        let model = Model::new(&format!(
            "param mu = 1/25550; state S = 0.1; state I = 0; infected I; infect S -> I : 1.4 * S * I
            flow I -> : (1/7 + mu) * I; flow -> S : mu; flow S -> : mu * S; move S -> : 0.1 * S when {pulse}"
        ));
        close(model.unwrap().periodic_r0(period, &[]).unwrap(), expected, 1e-6);
    }
    let once = Model::new(&format!("{SIR}{MASS_ACTION}move S -> R : 0.5 * S when t > 0.5")).unwrap();
    close(once.periodic_r0(1.0, &[]).unwrap(), 0.99, 1e-6);
}

#[test]
fn stages_of_an_illness_leave_its_r0_as_it_is() {
    let stages: Vec<String> = (0..8).map(|i| format!("E{i}")).chain((0..5).map(|i| format!("I{i}"))).collect();
    let mut text = "state S = 0.999; infect S -> E0 : 0.6 * S * (I0 + I1 + I2 + I3 + I4)\n".to_owned();
    for (i, name) in stages.iter().enumerate() {
        let (start, next) = (if name == "I0" { 0.001 } else { 0.0 }, stages.get(i + 1).map_or("", String::as_str));
        text += &format!("state {name} = {start}; infected {name}; flow {name} -> {next} : {name}\n");
    }
    close(r0(&text).wholly_susceptible.unwrap(), 0.6 * 5.0, 1e-12);
}

#[test]
fn three_ages_match_scipy() {
    let (sizes, contacts) = ([2000, 5500, 2500], [[12.0, 5.0, 1.0], [2.0, 8.0, 1.5], [1.0, 3.0, 3.0]]);
    let mut text = String::new();
    for i in 0..3 {
        let force = [0, 1, 2].map(|j| format!("{} * I{j} / {}", contacts[i][j], sizes[j])).join(" + ");
        let first = i32::from(i == 1);
        text += &format!(
            "state S{i} = {}; state E{i} = 0; state I{i} = {first}; state R{i} = 0; infected E{i}, I{i}
            infect S{i} -> E{i} : 0.04 * ({force}) * S{i}; flow E{i} -> I{i} : 0.25 * E{i}; flow I{i} -> R{i} : 0.2 * I{i}\n",
            sizes[i] - first
        );
    }
    // The largest eigenvalue of 0.04 / 0.2 times the contacts, by scipy.linalg.eigvals.
    close(r0(&text).wholly_susceptible.unwrap(), 2.8151263533, 1e-9);
}

/// Up to half start ill. `I` is always listed as infected; the exposed `E`, silent `A` and water `W` may not be.
fn random_model(random: &mut impl Rng) -> (String, Vec<String>) {
    let mut lines = vec!["let N = S + E + I + A + R".to_owned(), "infected I".to_owned()];
    let mut rate = |low: f64, high: f64| (random.random_range(low..high) * 1e4).round() / 1e4;
    let mut maybe = |chance: f64, low: f64, high: f64| if rate(0.0, 1.0) < chance { rate(low, high) } else { 0.0 };
    let (by_silent, by_water, latency) = (maybe(0.4, 0.05, 0.3), maybe(0.3, 0.02, 0.1), maybe(0.5, 0.3, 1.0));
    let births = maybe(0.5, 0.0, 1.0);
    let deaths = if births > 0.0 { maybe(1.0, 0.01, 0.02) } else { 0.0 };
    let is_proportional = births > 0.6 || maybe(0.4, 1.0, 2.0) > 0.0;
    let force = format!("{} * I + {by_silent} * A + {by_water} * W", maybe(1.0, 0.1, 0.9));
    let first = if latency > 0.0 { "E" } else { "I" };
    lines.extend([
        format!(
            "infect S -> {first} : ({force}) * S / {}; infected {first}",
            if is_proportional { "N" } else { "100" }
        ),
        format!("flow E -> I : {} * E", latency.max(0.3)),
        format!("flow I -> {} : {} * I", if maybe(0.5, 1.0, 2.0) > 0.0 { "S" } else { "R" }, maybe(1.0, 0.1, 0.4)),
        format!("flow I -> A : {} * I; flow A -> R : {} * A", maybe(0.7, 0.05, 0.2), maybe(1.0, 0.2, 0.5)),
        format!("flow -> W : {} * I; flow W -> : {} * W", maybe(1.0, 0.2, 1.0), maybe(1.0, 0.3, 0.6)),
        format!("flow I -> : {} * I; flow R -> S : {} * R", maybe(0.3, 0.02, 0.1), maybe(0.5, 0.02, 0.1)),
        match births {
            0.6.. => format!("flow -> S : {} * N", deaths * maybe(1.0, 0.7, 1.5)),
            0.3.. => format!("flow -> S : {deaths} * N"),
            _ => format!("flow -> S : {}", deaths * maybe(1.0, 50.0, 150.0)),
        },
        format!("flow S -> R : {} * S", if deaths > 0.0 { maybe(0.4, 0.005, 0.02) } else { 0.0 }),
    ]);
    lines.extend(["S", "E", "I", "A", "R"].map(|name| format!("flow {name} -> : {deaths} * {name}")));
    lines.extend(["E", "A", "W"].iter().filter(|_| maybe(0.7, 1.0, 2.0) > 0.0).map(|name| format!("infected {name}")));
    let ill = maybe(1.0, 1.0, 50.0);
    let starts = format!("S = {}; E = 0; I = {ill}; A = 0; W = {}; R = 0\n", 100.0 - ill, maybe(0.3, 1.0, 9.0));
    (starts, lines)
}

/// The rate at which a trace of infection grows, once the model has run for long with nobody being infected.
fn growth_at_rest(starts: &str, lines: &[String]) -> f64 {
    let harmless: Vec<&str> = lines.iter().map(String::as_str).filter(|line| !line.starts_with("infect S")).collect();
    let rest = run(&format!("{starts}{}", harmless.join("\n")), until(2000.0).rtol(1e-6).times(Vec::new()));
    let [s, r] = ["S", "R"].map(|name| rest.last(name).unwrap());
    let seeded = format!("S = {s:e}; R = {r:e}; E = 0; I = {:e}; A = 0; W = 0\n{}", s * 1e-70, lines.join("\n"));
    let late = run(&seeded, Options::default().rtol(1e-6).times(vec![90.0, 100.0]));
    let ill = &late.get("I").unwrap().values;
    (ill[1] / ill[0]).ln() / 10.0
}

#[test]
fn r0_is_refused_or_above_one_exactly_when_a_small_infection_grows_at_rest() {
    const MODELS: usize = 150;
    let mut random = seeded();
    let (mut refused, mut above, mut below, mut misled_at_start) = (0, 0, 0, 0);
    for _ in 0..MODELS {
        let (starts, lines) = random_model(&mut random);
        let mut text = format!("{starts}{}", lines.join("\n"));
        if Model::new(&text).unwrap().r0(&[]).is_err() {
            // The only refusal is for carriers, and its advice leads to a number.
            refused += 1;
            text = with_infected(&text, &carriers(&text));
        }
        let (found, growth) = (r0(&text), growth_at_rest(&starts, &lines));
        if (found.value - 1.0).abs() > 0.01 {
            assert_eq!(found.value > 1.0, growth > 0.0, "R0 = {}, growth {growth}, in\n{text}", found.value);
            *(if growth > 0.0 { &mut above } else { &mut below }) += 1;
            misled_at_start += usize::from((found.at_start > 1.0) != (growth > 0.0));
        }
    }
    assert!((10..MODELS / 3).contains(&refused), "{refused}");
    assert!(above > 30 && below > 20 && misled_at_start > 4, "{above} {below} {misled_at_start}");
}

#[test]
fn the_textbooks_number_over_a_period_leaves_out_immunity_and_vaccination() {
    let seasonal = format!("{SIR}infect S -> I : 0.0002 * steps(mod(t, 10), [0, 4], [1, 3]) * S * I\n");
    let textbook = |more: &str| {
        Model::new(&format!("{seasonal}{more}")).unwrap().wholly_susceptible_periodic_r0(10.0, &[]).unwrap()
    };
    // With one infected state, R0 is that of the mean rate: 0.00044 against 0.0002 for 1.
    let at_first_rate = r0(&format!("{SIR}infect S -> I : 0.0002 * S * I")).wholly_susceptible.unwrap();
    for more in ["", "move S -> R : 0.3 * S every 10; flow R -> S : 0.01 * R", "flow S -> R : 0.1 * S"] {
        close(textbook(more).unwrap(), 2.2 * at_first_rate, 1e-6);
    }
    assert_eq!(textbook("flow -> S : 100 * (1 + sin(pi * t / 5)); flow S -> : 0.1 * S"), None);
}
