//! A model with groups gives the same run as that model written out, member by member.

use proptest::prelude::*;
use proptest::sample::select;

use super::properties::{seeded, survives};
use super::*;

/// A factor of a rate, for the member `i`.
#[derive(Clone, Debug)]
enum Factor {
    Neighbour(i32),
    Contacts,
    Saturated,
    Total,
    Beyond(usize),
    Closed,
}

#[derive(Clone, Debug)]
struct Community {
    has_names: bool,
    /// Row by row.
    contacts: Vec<Vec<f64>>,
    first_case: usize,
    factors: Vec<Factor>,
    travel: i32,
}

impl Community {
    fn label(&self, i: usize) -> String {
        if self.has_names { format!("town{i}") } else { (i + 3).to_string() }
    }

    fn with_groups(&self) -> String {
        let count = self.contacts.len();
        let labels: Vec<String> = (0..count).map(|i| self.label(i)).collect();
        let factor = |factor: &Factor| match factor {
            Factor::Neighbour(step) => format!("I[i + {step}]"),
            Factor::Contacts => "sum(j, C[i, j] * I[j])".to_owned(),
            Factor::Saturated => "sat(I[i], 0.3)".to_owned(),
            Factor::Total => "sum(j, I[j])".to_owned(),
            Factor::Beyond(place) => format!("(if i > {} then I[i] else 0)", labels[place % count]),
            Factor::Closed => "(if closed[i] then 0 else I[i])".to_owned(),
        };
        let members = if self.has_names { labels.join(", ") } else { format!("3 .. {}", count + 2) };
        let force = self.factors.iter().map(factor).collect::<Vec<_>>().join(" + ");
        format!(
            "index i, j in {members}
             param C[i, j] = {:?}
             let sat(x, K) = x / (1 + x / K)
             state I[{first}] = 0.01; state S[i] = 1 - I[i]; state I[i] = 0.001; state days[i] = 0
             switch closed[i] once on I[i] > 0.05
             infect S[i] -> I[i] : S[i] * ({force})
             flow I[i] -> : 0.3 * I[i]
             flow I[{first}] -> : 0.5 * I[{first}]
             flow S[i] -> S[i + {}] : 0.1 * S[i]
             move S[i] -> : 0.2 * S[i] when t > 2
             days[i]' = I[i]",
            self.contacts,
            self.travel,
            first = labels[self.first_case % count],
        )
    }

    fn written_out(&self) -> String {
        let count = self.contacts.len();
        let beside = |i: usize, step: i32| i.checked_add_signed(step as isize).filter(|&other| other < count);
        let sum = |term: &dyn Fn(usize) -> String| (0..count).map(term).collect::<Vec<_>>().join(" + ");
        let mut text = String::new();
        for i in 0..count {
            let factor = |factor: &Factor| match *factor {
                Factor::Neighbour(step) => beside(i, step).map_or("0".to_owned(), |other| format!("I{other}")),
                Factor::Contacts => sum(&|j| format!("{} * I{j}", self.contacts[i][j])),
                Factor::Saturated => format!("I{i} / (1 + I{i} / 0.3)"),
                Factor::Total => sum(&|j| format!("I{j}")),
                Factor::Beyond(place) if i > place % count => format!("I{i}"),
                Factor::Beyond(_) => "0".to_owned(),
                Factor::Closed => format!("(if closed{i} then 0 else I{i})"),
            };
            let force = self.factors.iter().map(factor).collect::<Vec<_>>().join(" + ");
            let (start, recovery) = if i == self.first_case % count { (0.01, 0.5) } else { (0.001, 0.3) };
            text += &format!(
                "state S{i} = 1 - I{i}; state I{i} = {start}; state days{i} = 0
                 switch closed{i} once on I{i} > 0.05
                 infect S{i} -> I{i} : S{i} * ({force})
                 flow I{i} -> : {recovery} * I{i}
                 move S{i} -> : 0.2 * S{i} when t > 2
                 days{i}' = I{i}\n"
            );
            if let Some(other) = beside(i, self.travel) {
                text += &format!("flow S{i} -> S{other} : 0.1 * S{i}\n");
            }
        }
        text
    }
}

fn community() -> impl Strategy<Value = Community> {
    let factor = prop_oneof![
        (-2..=2).prop_map(Factor::Neighbour),
        (0..5_usize).prop_map(Factor::Beyond),
        select(vec![Factor::Contacts, Factor::Saturated, Factor::Total, Factor::Closed]),
    ];
    let contacts = (1..=5_usize).prop_flat_map(|n| prop::collection::vec(prop::collection::vec(0.0..1.0, n), n));
    (any::<bool>(), contacts, 0..5_usize, prop::collection::vec(factor, 1..4), select(vec![-2, -1, 1, 3])).prop_map(
        |(has_names, contacts, first_case, factors, travel)| Community {
            has_names,
            contacts,
            first_case,
            factors,
            travel,
        },
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_model_with_groups_equals_the_same_model_written_out(community in community()) {
        let [grouped, plain] = [community.with_groups(), community.written_out()].map(|text| run(&text, until(6.0)));
        for stem in ["S", "I", "days", "closed"] {
            for i in 0..community.contacts.len() {
                let ours = grouped.last(&format!("{stem}[{}]", community.label(i))).unwrap();
                close(ours, plain.last(&format!("{stem}{i}")).unwrap(), 1e-6);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn no_slip_in_a_model_with_groups_makes_it_panic(
        community in community(),
        at in any::<prop::sample::Index>(),
        cut in 0..4_usize,
        typed in select(&["", "[", "]", ",", "(", ")", "i", "j", "1", "=", "-", "[]", "sum", "sat", "..", "\n", ";", "'"][..]),
    ) {
        let text = community.with_groups().replace("  ", "");
        let at = at.index(text.len());
        survives(&format!("{}{typed}{}", &text[..at], &text[(at + cut).min(text.len())..]));
    }
}
