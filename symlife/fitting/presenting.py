"""What the results of inference share: they show as a table."""

from abc import ABC, abstractmethod
from typing import Any

from symlife.tables import Table


class Tabular(ABC):
    @abstractmethod
    def table(self) -> Table:
        """Return the result as a table, which renders as text, CSV, Markdown, LaTeX or HTML."""

    def to_dict(self) -> dict[str, Any]:
        """Return the result as plain data."""
        table = self.table()
        return {"title": table.title, "rows": table.to_records(), "notes": list(table.notes)}

    def __repr__(self) -> str:
        return self.table().to_text()

    def _repr_html_(self) -> str:
        return self.table().to_html()
