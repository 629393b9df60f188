from __future__ import annotations

from sqlalchemy import ForeignKey, Index, Text
from sqlalchemy.orm import Mapped, mapped_column

from app.models.base import Base

# In the order of code points, so that the words with a prefix are one range of the index
_WORD = Text().with_variant(Text(collation="C"), "postgresql")


class SearchWord(Base):
    """A word by which an account is found. See app.services.search."""

    __tablename__ = "search_words"
    __table_args__ = (Index(None, "tenant_id", "word", "account_id"),)

    account_id: Mapped[str] = mapped_column(ForeignKey("accounts.id"), primary_key=True)
    word: Mapped[str] = mapped_column(_WORD, primary_key=True)
    tenant_id: Mapped[str] = mapped_column(ForeignKey("tenants.id"))
