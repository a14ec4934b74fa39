import re

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from declarations.presentation.wording import subscripts

register = template.Library()
register.filter(subscripts)

_QUANTITY = re.compile(r"\d[\d.,]{0,12} (?:[km]?g|t|m?L|m[²³]|[kMG]Wh?|MJ|%)(?: CO₂e?(?:/[a-z]{1,5})?)?(?![A-Za-z])")


@register.filter
def unbroken(text: str) -> SafeString:
    """Keeps a figure on one line with its unit."""
    return mark_safe(_QUANTITY.sub(r'<span class="unbroken">\g<0></span>', escape(text)))
