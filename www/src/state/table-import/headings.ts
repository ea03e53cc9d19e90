/** What the name of a column or a group suggests, in the languages in which agencies publish. */

/** In lower case and without accents, so that `Décès` is found as `deces`. */
export const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** `IdLandkreis` and `new_cases` are two words each. */
const wordsOf = (text: string): string[] =>
  folded(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+|\d+|%/gu) ?? [];

/** Each is a pattern for one whole word. */
const WORDS = {
  cases:
    "i|cases?|confirm.*|ill|ili(total)?|sick|infect.*|positi.*|notif.*|.*falle|fall|fallzahl|cas|cas[io]s?|gevallen|" +
    "случа.*|заболе.*|больн.*|випадк.*|.*хвор.*",
  otherCounts:
    "deaths?|dead|died|recover.*|tests?|tested|specimens|providers|vacc.*|doses|.*todes.*|genesen.*|deces|dc|rad|" +
    "decedut.|guarit.|tamponi|testati|fallecid.*|obitos|умер.*|смерт.*|помер.*|выздоров.*|одужа.*",
  number: "counts?|number|num|n|anzahl|nombre|nb|numero|aantal|число|количество|кількість",
  rate: "per|rate|percent.*|%|share|ratio|smoothed|average|avg|mean|inzidenz|taux|tasa|100000|на",
  new: "new|daily|weekly|incid.*|onsets|admissions|neu(e[rn]?)?|nouve.*|nuov.|nuev.s|nov.s|nieuwe?|нов(ые|ых|і|их)",
  now:
    "activ.*|current.*|prevalen.*|ill|sick|bed|hosp|hospitali[sz]ed|icu|aktiv.*|attual.*|ricoverati|ospedalizzati|" +
    "intensiva|rea|больн(ые|ых)|болеют|хвор(і|их)|активн.*",
  maybeNow: "i|infect(ed|ious|ives)|positivi",
  cumulative: "cum|cumul.*|kumul.*|acumul.*|нараст.*|накоп.*",
  total: "total.?|confirmed|gesamt|insgesamt|totaal|всего|усього|всього",
  code:
    "u?id|code\\d?|codice|codigo|cod|fips|insee|nuts|zip|dep|reg|region|district|county|ward|sexe?|gender|geschlecht|" +
    "age|agegroup|alter|altersgruppe|edad|eta|idade|group|код|возраст|вік|пол|стать",
  area: "country|state|province|city|town|place|location|area|land|pays|pais|regione|страна|регион|область|район|країна|регіон",
  place: "lat|latitude|lon|long|lng|longitude|широта|долгота",
  population: "pop|popul.*|popolazione|poblacion|einwohner.*|bevolkerung|bevolking|inwoners|населен.*",
  ofPopulation: "density|dichte|growth",
  indicator: "indicator|variable|measure|metric|series|indikator|indicateur|indicador|показатель|показник",
  season: "season|saison|temporada|stagione|seizoen|сезон|year|jahr|annee|год|рік",
  onset: "onset|symptom.*|erkrankung.*|debut|inicio|sintom.*|начал.*|почат.*",
  birth: "birth|dob|born|geburt.*|naissance|nacimiento|nascita|рождения|народження",
  days: "days?|tage?|jours?|dias?|giorn[oi]|dag(en)?|день|дни|сутки|дні|доба",
  weeks: ".*weeks?|wk|.*wochen?|kw|semaines?|semanas?|settiman[ae]|weken|недел.|тиж.*",
  fortnights: "bi|biweek(s|ly)?|fortnights?|quinzaines?|quincenas?",
  months: "months?|monat|mois|mese?|maand|месяц|місяць",
  years: "years?|jahr|annee|ano|anno|jaar|год|рік",
};

export type Meaning = keyof typeof WORDS;

const PATTERNS = new Map(Object.entries(WORDS).map(([meaning, words]) => [meaning, new RegExp(`^(${words})$`, "u")]));

/** Whether any of the heading's words has one of these meanings. */
export function says(heading: string, ...meanings: Meaning[]): boolean {
  const words = wordsOf(heading);
  return meanings.some((meaning) => words.some((word) => PATTERNS.get(meaning)?.test(word)));
}

export const namesCounts = (heading: string): boolean =>
  says(heading, "cases", "otherCounts", "number", "new", "total");

/** New York's column is not one of new cases. */
export const namesNew = (heading: string): boolean =>
  says(heading, "new") && (!/^\p{Lu}\p{L}+[ -]\p{Lu}/u.test(heading) || says(heading, "cases", "otherCounts"));

export const namesPopulation = (heading: string): boolean =>
  says(heading, "population") && !says(heading, "rate", "ofPopulation", "cases", "otherCounts");

/** "Age group" and `cl_age90` do, but "Age 5-24" and "Region 3" head counts. */
export const namesCode = (heading: string): boolean =>
  says(heading, "code") && !/[ _<>]\d|\d\+/.test(heading) && wordsOf(heading).length <= 3 && !namesCounts(heading);

/** `A` is what a first column with no name is called. */
export const namesIndex = (heading: string): boolean =>
  /^(A|X1?|\.\.\.1|Unnamed: 0)$/.test(heading) || /^(index|(case.?)?id|row|obs|n[or]\.?|n°|#|№)$/i.test(heading);

/** Whether the column describes a row, and counts nothing. */
export const namesAttribute = (heading: string): boolean =>
  namesCode(heading) ||
  namesPopulation(heading) ||
  (wordsOf(heading).length === 1 && says(heading, "place", "days", "weeks", "fortnights", "months", "years"));

const TOTAL_GROUP = new RegExp(
  "^(grand |sub)?(total[es]?|totaal|overall|all|both|world|global|national|gesamt|insgesamt|alle|bundesweit|tous|" +
    "ensemble|tutti|tod[oa]s|ambos|всего|итого|все|усього|всього|разом|усі|всі|00\\+)( .*)?$|[ (]total\\)?$",
);

/** Whether a group is named as the total of the others. */
export const namesTotalGroup = (name: string): boolean => TOTAL_GROUP.test(folded(name));

/** How likely a column is the one that the reader came for. Only the order of these scores matters. */
export function likelihoodOfCases(heading: string): number {
  const isNew = namesNew(heading);
  const clues: [boolean, number][] = [
    [says(heading, "cases", "now"), 3],
    [says(heading, "number") || isNew, 1],
    [namesTotalGroup(heading), 1],
    [says(heading, "now"), -0.5],
    // A change in the number who are ill, which may be negative.
    [isNew && says(heading, "now"), -2],
    [says(heading, "otherCounts"), -3],
    [namesAttribute(heading), -3.5],
    [says(heading, "rate"), -4],
  ];
  return clues.reduce((score, [holds, points]) => score + (holds ? points : 0), 0);
}

/** The first of those with the highest score. */
export function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(scores.reduce((most, score) => Math.max(most, score), -Infinity))];
}
