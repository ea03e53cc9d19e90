/**
 * Models for `solver.js`, each as a text and as the function that a careful user of another solver would write: plain
 * loops, with no allocation and nothing worked out twice. `people` is the size of one population, by which errors are judged.
 */

const listOf = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const statesOf = (names, start) => names.map((name, i) => `state ${name} = ${start[i]}`).join("\n");

function sir() {
  const [beta, gamma] = [0.3, 0.1];
  const start = [0.999, 0.001, 0];
  const text = `param beta = ${beta}; param gamma = ${gamma}
    ${statesOf(["S", "I", "R"], start)}
    infect S -> I : beta * S * I
    flow I -> R : gamma * I`;
  function rates(_, y, change) {
    const infections = beta * y[0] * y[1];
    const recoveries = gamma * y[1];
    change[0] = -infections;
    change[1] = infections - recoveries;
    change[2] = recoveries;
  }
  return { name: "SIR", beta, gamma, text, start, rates, until: 160, people: 1 };
}

function school() {
  const [beta, gamma] = [1.66, 0.44];
  const start = [762, 1, 0];
  const text = `param beta = ${beta}; param gamma = ${gamma}
    ${statesOf(["S", "I", "R"], start)}
    let N = S + I + R
    infect S -> I : beta * S * I / N
    flow I -> R : gamma * I`;
  function rates(_, y, change) {
    const infections = (beta * y[0] * y[1]) / (y[0] + y[1] + y[2]);
    const recoveries = gamma * y[1];
    change[0] = -infections;
    change[1] = infections - recoveries;
    change[2] = recoveries;
  }
  return { name: "SIR in people", text, start, rates, until: 20, people: 763 };
}

/** With a `swing`, contacts follow the seasons and immunity wanes. */
function seir(name, swing, until) {
  const [beta, sigma, gamma, waning] = [0.5, 0.2, 0.2, swing > 0 ? 0.005 : 0];
  const start = [0.999, 0, 0.001, 0];
  const text = `param beta = ${beta}; param sigma = ${sigma}; param gamma = ${gamma}
    ${statesOf(["S", "E", "I", "R"], start)}
    infect S -> E : beta * ${swing > 0 ? `(1 + ${swing} * cos(2 * pi / 365 * t)) *` : ""} S * I
    flow E -> I : sigma * E
    flow I -> R : gamma * I
    ${swing > 0 ? `flow R -> S : ${waning} * R` : ""}`;
  function rates(t, y, change) {
    const season = swing > 0 ? 1 + swing * Math.cos(((2 * Math.PI) / 365) * t) : 1;
    const infections = beta * season * y[0] * y[2];
    const onsets = sigma * y[1];
    const recoveries = gamma * y[2];
    const losses = waning * y[3];
    change[0] = losses - infections;
    change[1] = infections - onsets;
    change[2] = onsets - recoveries;
    change[3] = recoveries - losses;
  }
  return { name, text, start, rates, until, people: 1 };
}

/** SEIR in each of several groups. The states are all the S, then all the E, and so forth. */
function groups(count, forceText, force) {
  const [sigma, gamma] = [0.3, 0.2];
  const start = listOf(4 * count, (i) => (i < count ? 1 : 0));
  [start[0], start[2 * count]] = [0.999, 0.001];
  const text = `index i, j in 1 .. ${count}
    param sigma = ${sigma}; param gamma = ${gamma}
    state S[i] = 1 - I[i]; state E[i] = 0; state I[i] = 0; state I[1] = 0.001; state R[i] = 0
    ${forceText}
    infect S[i] -> E[i] : force[i] * S[i]
    flow E[i] -> I[i] : sigma * E[i]
    flow I[i] -> R[i] : gamma * I[i]`;
  function rates(_, y, change) {
    for (let i = 0; i < count; i++) {
      const infections = force(y, i) * y[i];
      const onsets = sigma * y[count + i];
      const recoveries = gamma * y[2 * count + i];
      change[i] = -infections;
      change[count + i] = infections - onsets;
      change[2 * count + i] = onsets - recoveries;
      change[3 * count + i] = recoveries;
    }
  }
  return { text, start, rates, people: 1 };
}

/** Each age meets every other, and those near its own most. */
function ages(count) {
  const closeness = (i, j) => 0.3 + Math.exp(-Math.abs(i - j) / (count / 4)) + 0.1 * Math.sin(i + 2 * j);
  const rows = listOf(count, (i) => listOf(count, (j) => Number(((0.8 / count) * closeness(i, j)).toPrecision(5))));
  const contacts = Float64Array.from(rows.flat());
  function force(y, i) {
    let sum = 0;
    for (let j = 0; j < count; j++) sum += contacts[i * count + j] * y[2 * count + j];
    return sum;
  }
  const forceText = `param C[i, j] = ${JSON.stringify(rows).replaceAll(",", ", ")}
    let force[i] = sum(j, C[i, j] * I[j])`;
  return { name: `${count} ages`, until: 160, ...groups(count, forceText, force) };
}

/** The run lasts until the wave has passed the last town. */
function towns(count) {
  const [beta, travel] = [0.6, 0.01];
  function force(y, i) {
    const own = 2 * count + i;
    return beta * y[own] + travel * ((i > 0 ? y[own - 1] : 0) + (i < count - 1 ? y[own + 1] : 0));
  }
  const forceText = `let force[i] = ${beta} * I[i] + ${travel} * (I[i - 1] + I[i + 1])`;
  return { name: `${count} towns`, until: 120 + 12 * count, ...groups(count, forceText, force) };
}

/** An illness that passes through many stages, and so has a nearly fixed length. */
function stages(count) {
  const [beta, pace] = [0.3, count / 10];
  const ill = listOf(count, (i) => `I${i}`);
  const names = ["S", ...ill, "R"];
  const start = [0.999, 0.001, ...listOf(count, () => 0)];
  const text = `param beta = ${beta}; param pace = ${pace}
    ${statesOf(names, start)}
    infect S -> I0 : beta * S * (${ill.join(" + ")})
    ${ill.map((name, i) => `flow ${name} -> ${names[i + 2]} : pace * ${name}`).join("\n")}`;
  function rates(_, y, change) {
    let total = 0;
    for (let i = 1; i <= count; i++) total += y[i];
    let arriving = beta * y[0] * total;
    change[0] = -arriving;
    for (let i = 1; i <= count; i++) {
      const leaving = pace * y[i];
      change[i] = arriving - leaving;
      arriving = leaving;
    }
    change[count + 1] = arriving;
  }
  return { name: `${count} stages`, text, start, rates, until: 80, people: 1 };
}

export const MODELS = [
  sir(),
  school(),
  seir("SEIR", 0, 160),
  seir("Seasonal SEIRS", 0.2, 1095),
  ...[16, 64, 200].flatMap((states) => [ages(states / 4), towns(states / 4), stages(states - 2)]),
];
