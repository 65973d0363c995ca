"""What a figure needs to know about an expression's form: its terms, and its magnitude without a sign."""

from collections.abc import Callable, Mapping

from grader.quantities.tree import Binary, Name, Negate, Node, Number

Linear = Mapping[str, float]  # each name's coefficient; the constant term stands under ""


def combined(*terms: tuple[float, Linear | None]) -> Linear | None:
    total: dict[str, float] = {}
    for factor, form in terms:
        if form is None:
            return None
        for name, coefficient in form.items():
            total[name] = total.get(name, 0.0) + factor * coefficient
    return {name: round(value, 9) for name, value in total.items() if abs(value) > 1e-12}


def linear(node: Node, formulas: Mapping[str, Node]) -> Linear | None:
    """Return the expression as a sum of multiples of names, or None. Linear `formulas` are expanded."""
    if isinstance(node, Number):
        return {"": node.value}
    if isinstance(node, Name):
        return (linear(formulas[node.name], formulas) if node.name in formulas else None) or {node.name: 1.0}
    if isinstance(node, Negate):
        return combined((-1, linear(node.operand, formulas)))
    if not isinstance(node, Binary):
        return None
    left, right = linear(node.left, formulas), linear(node.right, formulas)
    if node.op in "+-":
        return combined((1, left), (1 if node.op == "+" else -1, right))
    if node.op in "*/" and right and right.keys() == {""} and right[""]:
        return combined((right[""] if node.op == "*" else 1 / right[""], left))
    return combined((left[""], right)) if node.op == "*" and left and left.keys() == {""} else None


def sole_name(form: Linear | None) -> str | None:
    """Return the name if the sum is that name alone, with a coefficient of 1."""
    return next((name for name in form if name and form == {name: 1.0}), None) if form else None


def unsigned(node: Node, is_sign: Callable[[str], bool]) -> Node:
    """Return a product without its minus signs, and without the factors that are only +1 or −1."""
    if isinstance(node, Name):
        return node
    if isinstance(node, Negate):
        return unsigned(node.operand, is_sign)
    if isinstance(node, Number):
        return Number.of(abs(node.magnitude), node.unit)
    if isinstance(node, Binary) and node.op in "*/":
        left, right = unsigned(node.left, is_sign), unsigned(node.right, is_sign)
        droppable = [(right, left), (left, right)] if node.op == "*" else [(right, left)]
        for factor, rest in droppable:
            if factor == Number.of(1.0) or (isinstance(factor, Name) and is_sign(factor.name)):
                return rest
        return Binary(node.op, left, right)
    return node


def negated(node: Node) -> Node:
    """Return minus the expression, with the sign taken inside a sum: −(−a − b) is a + b."""
    if isinstance(node, Negate):
        return node.operand
    if isinstance(node, Number):
        return Number.of(-node.magnitude, node.unit)
    if isinstance(node, Binary) and node.op != "^":
        left = negated(node.left)
        if node.op == "-" and isinstance(left, Negate):
            return Binary("-", node.right, node.left)
        return Binary({"+": "-", "-": "+"}.get(node.op, node.op), left, node.right)
    return Negate(node)
