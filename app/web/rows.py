"""Adding, moving and removing the rows of a form without JavaScript. Nothing is saved on the way."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from flask import request
from flask_wtf import FlaskForm
from werkzeug.datastructures import MultiDict

Rows = TypeVar("Rows", bound=FlaskForm)

_BUTTON = re.compile(r"(prepend|append|remove|up|down) ([\w-]+)(?: (\d{1,5}))?")


def with_rows(form_class: type[Rows], **shown: Any) -> Rows:
    """Filled with `shown`, or as it was posted, with the row button that was pressed carried out."""
    posted = MultiDict(request.form)
    if button := _BUTTON.fullmatch(posted.get("rows", "")):
        posted = _rearranged(posted, button[1], button[2], int(button[3] or 0))
    form: Rows = form_class(formdata=posted) if request.method == "POST" else form_class(data=shown)
    return form


def is_saved(form: FlaskForm) -> bool:
    return "rows" not in request.form and bool(form.validate_on_submit())


def _rearranged(posted: MultiDict[str, str], act: str, rows: str, index: int) -> MultiDict[str, str]:
    in_row = re.compile(rf"{re.escape(rows)}-(\d{{1,5}})(-.+)")
    order = sorted({int(found[1]) for key in posted if (found := in_row.fullmatch(key))})
    if act in ("prepend", "append"):
        order.insert(0 if act == "prepend" else len(order), -1)
    elif index in order:
        place = order.index(index)
        order.remove(index)
        if act != "remove":
            order.insert(max(place - 1, 0) if act == "up" else place + 1, index)
    places = {old: new for new, old in enumerate(order)}
    result = MultiDict[str, str]({f"{rows}-{places[-1]}-new": "y"} if -1 in places else {})
    for key, values in posted.lists():
        if not (found := in_row.fullmatch(key)):
            result.setlist(key, values)
        elif int(found[1]) in places:
            result.setlist(f"{rows}-{places[int(found[1])]}{found[2]}", values)
    return result
