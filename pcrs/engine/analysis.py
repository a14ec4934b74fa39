"""What can be told from a definition's trees alone: which answers the total rests on, and which factors it names."""

from collections.abc import Callable, Iterable, Iterator

from factors.common.messages import gettext_noop as _
from factors.common.units import Dimension
from pcrs.engine.essentials import read_by_the_engine
from pcrs.engine.expressions import Node
from pcrs.engine.model import DATA_CLASS, Block, Definition, Member, Named, Question, Reference
from pcrs.engine.yaml_file import fault_at

_Walk = Callable[[Node], Iterator[Node]]


def trace_dependencies(definition: Definition) -> None:
    """Marks what the total rests on: leaving that out blocks the calculation, not only the submission."""
    blocks = list(definition.root.walk())
    for_lines: list[Named] = [*definition.stages.values(), *(rule for block in blocks for rule in block.lines)]
    settings, own_factors = read_by_the_engine(definition.root)
    for_lines += settings
    for_forms = [*blocks, *(question for block in blocks for question in block.questions)]
    classes = [block.members[DATA_CLASS] for block in blocks if DATA_CLASS in block.members]
    own_answers = [member for member in own_factors if isinstance(member, Question)]
    for element in _needed_by([*for_lines, *for_forms, *classes, *own_answers]):
        if any(node.op == "emissions" for node in _nodes(element)):
            text = _("{path}: lines and forms rest on this, so it cannot use emissions(). Use share_of in a line.")
            raise fault_at(element.source, text, path=element.path)
    blocking = [check for block in blocks for check in block.checks if check.spec.severity == "blocks_calculation"]
    for element in _needed_by([*for_lines, *blocking], _indispensable):
        if isinstance(element, Member):
            element.feeds_result = True


def measure_blocks(root: Block) -> None:
    for block in root.walk():
        elements = [block, *block.members.values(), *block.lines, *block.checks]
        block.size = sum(1 + sum(1 for _node in _nodes(element)) for element in elements)
        block.size += sum(len(check.message.names) for check in block.checks) + 10 * len(block.lines)


def _indispensable(node: Node) -> Iterator[Node]:
    """The tree, less what has a stand-in."""
    yield node
    for arg in node.args[node.op == "meanwhile" :]:
        yield from _indispensable(arg)


def _needed_by(elements: Iterable[Named], walk: _Walk = Node.walk) -> dict[Named, None]:
    found: dict[Named, None] = {}  # a set, but in an order that does not change from run to run
    waiting = list(elements)
    while waiting:
        element = waiting.pop()
        if element not in found and not element.never_applies:
            found[element] = None
            waiting += [element.parent] if element.parent else []
            nodes = _nodes(element, walk)
            waiting += [step for node in nodes if isinstance(node.subject, Reference) for step in node.subject.path]
    return found


def _nodes(element: Named, walk: _Walk = Node.walk) -> Iterator[Node]:
    trees = [tree for name, tree in vars(element).items() if isinstance(tree, Node) and name != "data_class"]
    for tree in trees + ([step.node for step in element.steps] if isinstance(element, Block) else []):
        yield from walk(tree)


def factor_uses(root: Block) -> dict[str, frozenset[Dimension]]:
    """Each key that the definition names, with the dimensions of its amounts where those are fixed."""
    uses: dict[str, set[Dimension]] = {}
    seen: dict[Node, set[str]] = {}
    for rule in (rule for block in root.walk() for rule in block.lines if rule.factor):
        for key in _possible(rule.factor, seen):
            uses.setdefault(key, set()).update([rule.dimension] if rule.amount.type.kind == "number" else [])
    return {key: frozenset(dimensions) for key, dimensions in sorted(uses.items())}


def may_hold(condition: Node | None) -> bool:
    """False only where no answers can meet it, such as `vehicle == 'other'` where it is rail or a truck."""
    if condition is None:
        return True
    if condition.is_constant:
        return bool(condition.constant)
    if condition.op == "and":
        return all(map(may_hold, condition.args))
    if condition.op == "cell":
        return any(_possible(condition, {}))
    if condition.op == "==":
        choice, option = condition.args
        return option.constant not in (choice.type.options or ()) or option.constant in _possible(choice, {})
    return True


def _possible(node: Node | None, seen: dict[Node, set[str]]) -> set[str]:
    """The texts that a node can give, other than those that an applicant types."""
    if node is None:
        return set()
    if node not in seen:
        seen[node] = set()
        if node.is_constant:
            seen[node] = {node.constant} - {None}
        elif node.op == "cell":
            seen[node] = {node.subject.cells.get(row) for row in _possible(node.args[0], seen)} - {None}
        elif node.op == "name" and isinstance(target := node.subject.target, Question) and not target.formula:
            seen[node] = {*target.options, *_possible(target.default, seen)}
        elif node.op == "name":
            seen[node] = _possible(node.subject.target.formula, seen)
        else:
            seen[node] = set().union(*(_possible(arg, seen) for arg in node.args[node.op == "if" :]))
    return seen[node]
