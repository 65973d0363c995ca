"""Bringing the database to the schema that this release expects, by Alembic alone."""

from sqlalchemy import exc, inspect, text

from grader.resources import data_folder
from grader.settings import SettingsError
from grader.store.database import Database
from grader.store.tables import assignments, files, lms, mail, people, practice, work  # noqa: F401  (they fill the metadata)
from grader.store.tables.base import Base

HEAD = "0010"
METADATA = Base.metadata
_MIGRATION_LOCK = 0x746F7273696F6E


def prepare(database: Database) -> None:
    """Create an empty database, and keep an SQLite file up to date.

    A PostgreSQL database may be in use by other nodes, so only the operator upgrades it.
    """
    found = revision(database)
    if found == HEAD:
        return
    if found is not None and found < HEAD and not database.is_sqlite:
        raise SettingsError(f"The database is at revision {found}, not {HEAD}. Run `grader db upgrade`.")
    upgrade(database)


def upgrade(database: Database, to: str = HEAD) -> None:
    """Run the pending migrations in one transaction. Processes that start together take turns."""
    from alembic import command
    from alembic.config import Config

    found = revision(database)
    if found is not None and found > HEAD:
        raise SettingsError(f"The database is at revision {found}, from a newer release. Install that one.")
    try:
        with database.writing() as db:
            if not database.is_sqlite:
                db.execute(text("SET LOCAL lock_timeout = 0"))
                db.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK})
            config = Config(attributes={"connection": db.connection()})
            config.set_main_option("script_location", str(data_folder("migrations")).replace("%", "%%"))
            command.upgrade(config, to)
    except exc.ProgrammingError as error:
        raise _unusable(error) from error


def revision(database: Database) -> str | None:
    try:
        with database.reading() as db:
            if not inspect(db.connection()).has_table("alembic_version"):
                return None
            found: str | None = db.scalar(text("SELECT version_num FROM alembic_version"))
            return found
    except exc.DatabaseError as error:
        raise _unusable(error) from error


def _unusable(error: exc.DBAPIError) -> SettingsError:
    cause = str(error.orig).partition("\n")[0]
    return SettingsError(
        f"The database cannot be used: {cause}. Check GRADER_DATABASE_URL and GRADER_DATA_DIR."
    )
