from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString

register = template.Library()


@register.filter
def option_tags(options: Iterable[tuple[str, str]], chosen: str) -> SafeString:
    """A form has hundreds of options, and a loop in its template would take much of the time of each save."""
    tags = (
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(title)}</option>'
        for value, title in options
    )
    return SafeString("".join(tags))
