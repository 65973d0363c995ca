"""Background work: by Celery workers when there is a broker, and otherwise in this process."""

from grader.courses.service import Service
from grader.settings import Settings


def open_service(settings: Settings) -> Service:
    """Open a service that notifies whoever grades. With no broker it also sweeps and delivers."""
    from grader.tasks import sweeping, warming

    service = Service(settings)
    sweeping.survive(lambda: warming.warm_up(service, warming.AT_START))
    if settings.broker_url:
        from grader.tasks.broker import BrokerNotifier

        service.notifier = BrokerNotifier(settings.broker_url)
    else:
        from grader.tasks.embedded import EmbeddedNotifier

        service.notifier = notifier = EmbeddedNotifier(service)
        notifier.sweeper.start()
        notifier.courier.start()
    return service
