"""Letters: putting them in the outbox, and reading them there. app.jobs.sending sends them."""

from __future__ import annotations

from collections.abc import Sequence

import msgspec

from app.models.base import db, new_id, real_now
from app.models.letters import LetterRow, LetterStatus
from app.models.staff import Permission
from app.services import tenants, vault


class Body(msgspec.Struct, frozen=True, omit_defaults=True):
    """What a letter says. The text and the HTML are both made from it."""

    paragraphs: Sequence[str]
    button: str = ""
    url: str = ""


def queue_link(
    kind: str, to: str, subject: str, text: str, url: str, button: str, account_id: str | None = None
) -> LetterRow:
    """A letter whose link signs someone in. Blank lines in `text` separate paragraphs.

    Only owners can read a customer's in the outbox. One without an account, or whose kind starts with
    `staff`, is for the operator's eyes alone.
    """
    for_staff = account_id is None or kind.startswith("staff")
    letter = LetterRow(
        key=new_id(),
        kind=kind,
        account_id=account_id,
        recipients=to,
        subject=subject,
        body=msgspec.to_builtins(Body(text.split("\n\n"), button)),
        readers=Permission.OPERATOR if for_staff else Permission.OWNER,
        sealed_url=vault.seal(url),
        at=tenants.now(),
        status=LetterStatus.WAITING,
        next_try=real_now(),
    )
    db.session.add(letter)
    return letter
