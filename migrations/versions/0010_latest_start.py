"""Index the starts of a timed quiz by time. Every request in a quiz asks for the latest."""

from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.create_index("ix_sittings_latest", "sittings", ["assignment_id", "started_at"])
