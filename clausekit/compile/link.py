"""Gathering the steps of a member: its own rules, those of the members that it uses, and those of its lists."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from clausekit.compile.context import Context, Draft, Factor, Gate, Group, LinkError, too_large
from clausekit.compile.options import OptionLinker
from clausekit.compile.references import References, read_in
from clausekit.compile.terms import bound_list, check_terms, is_omitted, prefix_of, supplier
from clausekit.errors import Problem, RuleError, nearest
from clausekit.model.bodies import Check, Combinations, Formula, Items, Lookup, Solve, Use
from clausekit.model.domain import BOOLEAN, PURE_NUMBER, Domain
from clausekit.model.expression import FALSE, HERE, NOTHING, TRUE, Node, any_of, ref
from clausekit.model.plan import Shared, Step
from clausekit.model.sets import Definition, Input, Member, Rule, SetModel

MOST_STEPS = 20_000
DEEPEST_USE = 12


class Linker:
    """Names get their steps at once, and their bodies from a queue, so a long chain or a cycle costs no stack."""

    def __init__(self, model: SetModel, member: Member) -> None:
        self.drafts = [Draft(0, member)]
        self.contexts: list[Context] = []
        self.problems: list[Problem] = []
        self.queue: deque[tuple[Definition | Member, Callable[[], object]]] = deque()
        self.size = 0
        self.root = self._enter(Context(model, member, self.drafts[0]))

    def finish(self) -> list[Draft]:
        while self.queue:
            owner, work = self.queue.popleft()
            try:
                work()
            except LinkError as error:
                self.problems.append(error.problem(owner))
        if self.problems:
            raise RuleError(*self.problems)
        return self.drafts

    def reach(self, context: Context, path: str) -> str | None:
        """Link what a member lists: a value, a check, a list or a whole use."""
        name, _, rest = path.partition(".")
        if used := self.used(context, name):
            return self.reach(used, rest) if rest else None
        return self.step(context, path)

    def _enter(self, context: Context) -> Context:
        self._count(context)
        self.contexts.append(context)
        member = context.member
        for name in member.checks:
            self.queue.append((member, partial(self._check, context, name)))
        if context.user is None:
            for name in member.outputs:
                self.queue.append((member, partial(self._output, context, name)))
        return context

    def _count(self, context: Context) -> None:
        self.size += 1
        if self.size > MOST_STEPS:
            raise too_large(f"{self.drafts[0].member.name} has more than {MOST_STEPS:,} steps", context.member.at)

    def _output(self, context: Context, name: str) -> None:
        if step := self.reach(context, name):
            context.draft.outputs.append(step)

    def _check(self, context: Context, name: str) -> None:
        if "." in name:
            hint = f"List {name.partition('.')[0]}, and leave out what is not wanted with its omit_checks."
            raise LinkError("rule-type", f"{name} is listed in checks, but a use is listed whole", hint=hint)
        if is_omitted(context, name):
            return
        step = self.reach(context, name)
        if step is None or name in context.items:
            return
        if not _is_check(context.definition(name)):
            raise LinkError("rule-type", f"{name} is listed in checks, but is not a check, a use or a list")
        context.draft.checks.append(step)
        context.draft.gates[step] = self._gates(context)

    def _gates(self, context: Context) -> list[Gate]:
        """Return the conditions of the uses that lead here."""
        if context.user is None or context.use is None:
            return []
        if context.parent is not None:
            return [gate._replace(levels_up=gate.levels_up + 1) for gate in self._gates(context.parent)]
        own = [Gate(context.prefix[:-1], context.draft.number, 0)] if context.prefix[:-1] in context.draft.steps else []
        return [*self._gates(context.user), *own]

    # Uses

    def used(self, context: Context, name: str) -> Context | None:
        """Return the context of a use, or in an item, the context that a use further up lays over it."""
        if name in context.used:
            return context.used[name]
        rule = context.definition(name)
        if isinstance(rule, Rule) and isinstance(rule.body, Use):
            return self._use(context, rule, rule.body)
        if rule is None and context.parent and (above := self.used(context.parent, name)) and above.terms:
            for definition in above.model.inputs.values():
                if definition.items and context.parent.items.get(bound_list(above, definition.name)) is context:
                    self.step(above, definition.name)
        return context.used.get(name)

    def _use(self, context: Context, rule: Rule, terms: Use) -> Context:
        model = context.model.uses.get(terms.rules) if terms.rules else context.model
        if model is None:
            hint = f"List it under uses in ruleset.yaml. {nearest(terms.rules, context.model.uses)}"
            raise RuleError(LinkError("set-unknown", f"{terms.rules} is not a set in use", hint=hint).problem(rule))
        member = _member(model, terms.member, rule, context)
        prefix = f"{context.prefix}{rule.name}."
        used = Context(model, member, context.draft, prefix, user=context, use=rule, depth=context.depth + 1)
        context.used[rule.name] = used
        if terms.when != TRUE:
            gate = replace(rule, title=f"{rule.title} applies", domain=BOOLEAN, body=Formula(terms.when))
            _update(context, self._rule_step(context, gate, BOOLEAN), is_gate=True)
        self.queue.append((rule, lambda: check_terms(used, context, terms)))
        return self._enter(used)

    # Steps

    def step(self, context: Context, name: str, adopted: Input | None = None) -> str:
        """Return the step of a name. `adopted` defines it where a used member needs an input that this one lacks."""
        definition = context.definition(name) or _factor(context, name) or adopted
        if definition is None:
            hint = nearest(name, context.known_names(), 0)
            raise LinkError("rule-unknown", f"{name} is not an input or a rule of {context.member.name}", name, hint)
        if name not in context.steps:
            self._count(context)
            if isinstance(definition, Input) and definition.items:
                self._given_list(context, definition, definition.items)
            elif isinstance(definition, Rule) and definition.domain.kind == "none" and not _is_check(definition):
                raise LinkError("rule-type", f"{name} is not a value", name)
            else:
                self._value(context, definition)
        return context.steps[name]

    def _add(self, context: Context, definition: Input | Rule, domain: Domain) -> str:
        name = prefix_of(context, definition.name) + definition.name
        step = Step(
            name, definition, context.model.heading.id, domain, None, declared=context.declared(definition.name)
        )
        context.draft.steps[name] = step
        context.steps[definition.name] = name
        context.givens[definition.name] = Node("given", (ref(name, context.draft.number),))
        return name

    def _value(self, context: Context, definition: Input | Rule) -> None:
        name, terms = definition.name, context.terms
        domain = _given_domain(definition, context.declared(name))
        if terms and context.user and context.path + name in terms.bindings:
            self._bind(context, definition, domain, context.user, terms.bindings[context.path + name])
            return
        outer = supplier(context, definition)
        if outer is None:
            self._own_step(context, definition, domain)
            return
        theirs = outer.context.definition(name)
        default = definition.default if isinstance(definition, Input) else None
        fixed = default is None or all(node.op != "name" and node.op != "field" for node in default.walk())
        adopted = _adopted(definition, domain, default if fixed else None)
        supplied = self.step(outer.context, name, adopted)
        value = ref(supplied, outer.context.draft.number, outer.frame)
        given = read_in(outer.frame, outer.context.givens[name])
        source = outer.context.draft.steps[supplied]
        their_default = source.definition.default if isinstance(source.definition, Input) else None
        if isinstance(theirs, Rule) or name in outer.context.fixed:
            context.fixed.add(name)
        same_default = default is None or (fixed and default == their_default)
        if isinstance(definition, Input) and (name in context.fixed or same_default):
            if outer.frame == HERE and not isinstance(theirs, Rule) and domain.holds(source.domain):
                context.steps[name], context.givens[name] = supplied, given
                return
            step = self._add(context, definition, domain)
            given = TRUE if isinstance(theirs, Rule) else given
            by = context.use if context.use and outer.frame == HERE else _inheritance(definition)
            _update(context, step, body=Formula(value), bound_by=by, rules=outer.context.model.heading.id)
        else:
            step = self._own_step(context, definition, domain)
            _update(context, step, shared=Shared(given, value))
        context.givens[name] = any_of(context.givens[name], given)

    def _bind(self, context: Context, definition: Input | Rule, domain: Domain, user: Context, value: Node) -> None:
        assert context.use is not None
        step, references = self._add(context, definition, domain), References(self, user)
        if value.op == "name" and value.text in domain.choices and user.definition(value.text) is None:
            value = Node("text", text=value.text)
        _update(context, step, bound_by=context.use, rules=user.model.heading.id)
        context.fixed.add(definition.name)
        given = TRUE
        try:
            if value.op in ("name", "field"):
                owner = references.owner(value).context
                if isinstance(owner.definition(value.text), Input):
                    given = references.link(Node("given", (value,)))
        except LinkError:
            given = FALSE  # reported with the binding itself
        context.givens[definition.name] = any_of(context.givens[definition.name], given)
        self.queue.append((context.use, lambda: _update(context, step, body=Formula(references.link(value)))))

    def _own_step(self, context: Context, definition: Input | Rule, domain: Domain) -> str:
        if isinstance(definition, Rule):
            return self._rule_step(context, definition, domain)
        step, default = self._add(context, definition, domain), definition.default
        if default is not None:
            link = References(self, context).link
            self.queue.append((definition, lambda: _update(context, step, body=Formula(link(default)))))
        return step

    def _rule_step(self, context: Context, rule: Rule, domain: Domain) -> str:
        step, body = self._add(context, rule, domain), rule.body
        link = References(self, context, rule.name if isinstance(body, Solve) else "").link
        if isinstance(body, Items):
            self._made_list(context, rule, body, step)
        elif rule.option:
            self.queue.append((rule, partial(self._option_step, OptionLinker(self, context, rule, rule.option), step)))
        elif isinstance(body, Formula) and rule.domain.kind == "list":
            self._selection(context, rule, body.expression, step)
        elif isinstance(body, Combinations):
            self.queue.append((rule, lambda: self._factor_step(context, rule, body, step)))
        else:
            table = context.model.tables[body.table] if isinstance(body, Lookup) else None
            self.queue.append((rule, lambda: _update(context, step, body=body.map(link), table=table)))
        if rule.allows_for:
            covered = (self.step(context, name) for name in rule.allows_for)
            self.queue.append((rule, lambda: _update(context, step, allows_for=tuple(covered))))
        return step

    def _option_step(self, option: OptionLinker, step: str) -> None:
        context = option.context
        _update(context, step, body=Formula(option.taken()), option=option.wanted())
        if (refusal := option.refusal()) and not is_omitted(context, refusal.name):
            check = self._add(context, refusal, refusal.domain)
            _update(context, check, body=refusal.body)
            context.draft.checks.append(check)
            context.draft.gates[check] = self._gates(context)

    def _factor_step(self, context: Context, factor: Rule, body: Combinations, step: str) -> None:
        link, group = References(self, context).link, context.prefix + factor.member.rpartition(".")[2]
        conditions = []
        for one in body.combinations:
            name = f"{group}.{one.name}"
            if one.when != TRUE and name not in context.draft.steps:
                rule = replace(factor, title=f"{one.title} applies", domain=BOOLEAN, body=Formula(one.when))
                when = Formula(link(one.when))
                context.draft.steps[name] = Step(name, rule, context.model.heading.id, BOOLEAN, when, is_gate=True)
            conditions.append((one.name, one.title, TRUE if one.when == TRUE else ref(name, context.draft.number)))
        values = tuple(link(one.factors[factor.name]) for one in body.combinations)
        context.draft.factors[step] = Factor(Group(group, context.prefix, tuple(conditions)), values)
        _update(context, step, body=Formula(values[0]))

    # Lists

    def _items(self, context: Context, definition: Input | Rule, items: Items, step: str) -> Context:
        member = _member(context.model, items.member, definition, context)
        draft = Draft(len(self.drafts), member)
        self.drafts.append(draft)
        item = Context(context.model, member, draft, parent=context, depth=context.depth + 1)
        context.items[definition.name] = item
        _update(context, step, body=items, items=draft.number)
        if not is_omitted(context, definition.name):
            context.draft.lists.append(step)
            context.draft.gates[step] = self._gates(context)
        return self._enter(item)

    def _made_list(self, context: Context, rule: Rule, items: Items, step: str) -> None:
        item, references = self._items(context, rule, items, step), References(self, context)
        named_after = NOTHING
        if items.named_after != NOTHING:
            try:
                named_after, item.source = references.items(items.named_after)
            except LinkError as error:
                raise RuleError(error.problem(rule)) from None

        for name, end in zip(items.ends, ("lower", "upper"), strict=False):
            if not isinstance(definition := item.definition(name), Input):
                raise RuleError(LinkError("rule-unknown", f"{name} is not an input of {items.member}").problem(rule))
            value = Formula(Node("end_of", (HERE,), end))
            _update(item, self._add(item, definition, definition.domain), body=value, bound_by=rule)

        def link() -> None:
            keep = References(self, item).link(items.keep)
            count, cuts = references.link(items.count), references.link(items.cuts)
            _update(context, step, body=replace(items, count=count, named_after=named_after, keep=keep, cuts=cuts))

        self.queue.append((rule, link))

    def _selection(self, context: Context, rule: Rule, chosen: Node, step: str) -> None:
        try:
            context.items[rule.name] = References(self, context).selected(chosen)
        except LinkError as error:
            raise RuleError(error.problem(rule)) from None
        link = partial(References(self, context).each, chosen, of_items=True)
        self.queue.append((rule, lambda: _update(context, step, body=Formula(link()))))

    def _given_list(self, context: Context, definition: Input, items: Items) -> None:
        name, user = definition.name, context.user
        target = bound_list(context, name)
        if user is None or context.use is None or not target or user.definition(target) is None:
            self._items(context, definition, items, self._add(context, definition, definition.domain))
            return
        context.steps[name] = self.step(user, target)
        context.givens[name] = user.givens[target]
        if target not in user.items:
            raise LinkError("rule-type", f"{target} is not a list", target)
        under = user.items[target]
        member = _member(context.model, items.member, definition, context)
        prefix = f"{under.prefix}{context.use.name}."
        path = f"{context.path}{name}."
        laid = Context(context.model, member, under.draft, prefix, context, None, under, context.use, path, under.depth)
        context.items[name] = under.used[context.use.name] = self._enter(laid)


def _update(context: Context, step: str, **changes: object) -> None:
    context.draft.steps[step] = context.draft.steps[step]._replace(**changes)  # type: ignore[arg-type]


def _is_check(definition: Input | Rule | None) -> bool:
    return isinstance(definition, Rule) and isinstance(definition.body, Check)


def _member(model: SetModel, name: str, owner: Definition, context: Context) -> Member:
    if name not in model.members:
        message = f"{model.heading.id} has no member {name}"
        raise RuleError(LinkError("member-unknown", message, name, nearest(name, model.members)).problem(owner))
    if context.depth >= DEEPEST_USE:
        message = f"members use or hold one another more than {DEEPEST_USE} deep"
        raise RuleError(LinkError("rule-cycle", message, name).problem(owner))
    return model.members[name]


def _factor(context: Context, name: str) -> Rule | None:
    """Return a factor of one of the member's load combinations, as a rule. Its key continues the group's."""
    for rule in context.model.combinations:
        body = rule.body
        assert isinstance(body, Combinations)
        if name in body.combinations[0].factors and context.definition(rule.name) is rule:
            title = name.replace("_", " ").capitalize()
            return replace(rule, key=f"{rule.key}.{name}", title=title, symbol="", domain=PURE_NUMBER)
    return None


def _given_domain(definition: Input | Rule, declared: Input | None) -> Domain:
    """Return what a user may give. A derived quantity takes its input's range, or else may not be negative."""
    domain = definition.domain
    if isinstance(definition, Input) or domain.range_text:
        return domain
    if declared and (declared.domain.numeric, declared.domain.unit.dimension) == (True, domain.unit.dimension):
        return replace(declared.domain, unit=domain.unit) if domain.numeric else domain
    if declared and declared.domain.choices.keys() == domain.choices.keys() and domain.choices:
        return declared.domain
    return replace(domain, low=0.0) if domain.numeric else domain


def _adopted(definition: Input | Rule, domain: Domain, default: Node | None) -> Input:
    if isinstance(definition, Input):
        return replace(definition, default=default)
    return Input(definition.key, definition.title, definition.symbol, definition.says, "", domain, definition.at)


def _inheritance(definition: Input) -> Rule:
    says = "Taken from the level above."
    return Rule(
        definition.key, definition.title, "", says, "mechanics", definition.domain, definition.at, Formula(TRUE)
    )
