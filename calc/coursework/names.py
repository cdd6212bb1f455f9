"""Following the names that an exercise uses: whether each exists, and whether it may be shown."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from calc.core import InputError
from calc.core.text import quoted, suggestion
from calc.files.faults import at

from .assignment import Exercise
from .formulas import Formula, Reference
from .rules import Choice, Range, Rows, references
from .subjects import Building, OwnFormulas
from .wording import bare_groups, names_in


class _Tracer:
    def __init__(self, exercise: Exercise, earlier: Mapping[str, Exercise]) -> None:
        self.exercise, self.earlier = exercise, earlier
        self.feeders: set[str] = set()
        self.withheld: set[str] = set()

    def follow(
        self,
        used: Iterable[Reference],
        known: Collection[str],
        what: str,
        *,
        has_steps: bool = True,
    ) -> bool:
        """Whether it rests on an earlier exercise's result. A step's name waits for a run."""
        takes_results = False
        for owner, name in used:
            source = self.earlier.get(owner) if owner else self.exercise
            if source is None:
                raise _unknown(what, owner, self.earlier)
            names = _names(source) if owner else known
            is_open = (owner or has_steps) and not isinstance(
                source.calculation, Building | OwnFormulas
            )
            if name not in names and (not is_open or name in _names(source)):
                raise _unknown(what, name, names)
            if owner:
                self.feeders |= {owner, *source.feeders}
                takes_results |= not source.is_datum(name) or name in source.withheld
            else:
                takes_results |= name in self.withheld
        return takes_results

    def formulas(self, formulas: Iterable[Formula], known: Collection[str]) -> bool:
        used = (reference for formula in formulas for reference in formula.references())
        return self.follow(used, known, "la fórmula")


def _names(exercise: Exercise) -> list[str]:
    return [*exercise.rules, *(q.name for q in exercise.questions if q.name.isidentifier())]


def _unknown(what: str, name: str, known: Collection[str]) -> InputError:
    hint = suggestion(name, known) if known else ""
    return InputError(
        None, f"{what} usa {quoted(name)}, que no se ha definido antes. {hint}".strip()
    )


def traced(exercise: Exercise, earlier: Mapping[str, Exercise]) -> Exercise:
    """With its feeders, and what depends on their results."""
    tracer, known = _Tracer(exercise, earlier), list[str]()
    for name, rule in exercise.rules.items():
        if tracer.follow(references(rule), known, f"la fórmula de {quoted(name)}", has_steps=False):
            if isinstance(exercise.calculation, Building) and name in exercise.inputs:
                problem = "se da en el enunciado, y revelaría la respuesta de un ejercicio anterior"
                raise InputError(None, f"«edificio»: {quoted(name)} {problem}.")
            tracer.withheld.add(name)
        known.append(name)
    known += [q.name for q in exercise.questions if not (q.is_own or q.member)]
    for question in sorted(exercise.questions, key=lambda q: q.is_own):
        with at(f"pregunta {question.label}"):
            is_named = question.is_own or question.member
            if is_named and question.name in (*known, *exercise.calculation.fields):
                raise InputError(None, f"«id» repite el nombre {quoted(question.name)}; da otro.")
            if tracer.formulas(question.formulas, known):
                tracer.withheld.add(question.name)
        known.append(question.name)
    with at("«condiciones»"):
        tracer.formulas(exercise.conditions, known)
    for number, slip in enumerate(exercise.slips, 1):
        with at(f"errores, número {number}"):
            values = (*slip.steps.values(), *slip.variables.values())
            tracer.formulas((value for value in values if isinstance(value, Formula)), known)
    for number, drawing in enumerate(exercise.drawings, 1):
        with at(f"figura {number}"):
            tracer.formulas(drawing.formulas, known)
    exercise = replace(
        exercise, feeders=frozenset(tracer.feeders), withheld=frozenset(tracer.withheld)
    )
    _check_texts(exercise)
    _check_all_is_told(exercise)
    return exercise


def _check_texts(exercise: Exercise) -> None:
    texts = {"el enunciado": [exercise.statement]}
    for q in exercise.questions if exercise.version > 1 else ():
        options = (text for option in q.options for text in (option.text, option.feedback))
        texts[f"la pregunta {q.label}"] = [q.text, *options]
    for place, own in texts.items():
        for name in (name for text in own if exercise.version > 1 for name in bare_groups(text)):
            if name in exercise.rules:
                problem = f"ahí las llaves son de LaTeX; el valor es \\valor{{{name}}}"
                raise InputError(None, f"{place} usa {{{name}}} entre $: {problem}.")
        for name in (name for text in own for name in names_in(text, exercise.version > 1)):
            if name not in exercise.rules:
                hint = suggestion(name, exercise.rules) if exercise.rules else "No tiene ninguno."
                problem = f"que no es uno de sus datos. {hint}"
            elif name in exercise.withheld:
                problem = "que revelaría la respuesta de un ejercicio anterior."
            elif isinstance(exercise.rules[name], Rows):
                problem = "que es una lista: aparece sola, como tabla."
            else:
                continue
            raise InputError(None, f"{place} usa {{{name}}}, {problem}")


def _check_all_is_told(exercise: Exercise) -> None:
    """In format 2 a variable goes to the table of data, and may be hidden behind another."""
    if exercise.version > 1:
        used = [name for rule in exercise.rules.values() for _, name in references(rule)]
        used += [name for d in exercise.drawings for f in d.formulas for _, name in f.references()]
        unshown = exercise.unlisted - (set(used) & exercise.variables.keys())
    else:
        unshown = exercise.unlisted | exercise.variables.keys()
    for name, rule in exercise.rules.items():
        is_needed = isinstance(rule, Choice | Range | Rows)
        is_needed |= name in exercise.variables and exercise.version < 2
        if name in unshown - exercise.said and is_needed and not isinstance(rule, Formula):
            raise InputError(None, f"falta {{{name}}} en el enunciado: nadie conocería su valor.")
