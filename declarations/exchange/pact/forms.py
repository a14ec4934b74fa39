from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from declarations.exchange.pact.addresses import _read_certificates, check_callback
from declarations.exchange.pact.identifiers import read_cpc, read_gtin, read_urns
from declarations.models import Declaration, Organisation


class UrnsField(forms.CharField):
    def __init__(self, label: Any, help_text: Any) -> None:
        widget = forms.Textarea({"rows": 3, "spellcheck": "false"})
        super().__init__(label=label, help_text=help_text, required=False, max_length=10_000, widget=widget)

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        return read_urns(super().clean(value))


class CompanyIdentifiersForm(forms.Form):
    urns = UrnsField(
        _("Identifiers of the company"),
        _("One URN on each line, such as urn:pact:buyer.example:supplier-id:4711. Your buyer can tell you theirs."),
    )


class ProductForm(forms.Form):
    gtin = forms.CharField(
        label=_("GTIN"),
        required=False,
        max_length=40,
        help_text=_("The digits under the barcode, also called JAN, EAN or UPC."),
        widget=forms.TextInput({"inputmode": "numeric"}),
    )
    urns = UrnsField(
        _("Other identifiers of the product"),
        _("One URN on each line, such as urn:pact:your-company.example:product-id:A-100."),
    )
    cpc = forms.CharField(
        label=_("UN CPC code"),
        required=False,
        max_length=20,
        help_text=_("Its class in the United Nations' Central Product Classification."),
        widget=forms.TextInput({"inputmode": "numeric"}),
    )
    outbound = forms.MultipleChoiceField(
        label=_("Delivery that you run or pay for"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("Tick only what is wholly yours. It is reported beside the footprint, and never added to it."),
    )

    def __init__(self, *args: Any, deliveries: dict[str, str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field = self.fields["outbound"]
        assert isinstance(field, forms.MultipleChoiceField)
        field.choices = list(deliveries.items())
        if not deliveries:
            del self.fields["outbound"]

    def clean_gtin(self) -> str:
        return read_gtin(self.cleaned_data["gtin"])

    def clean_cpc(self) -> str:
        return read_cpc(self.cleaned_data["cpc"])


class SharingForm(forms.Form):
    reads_all = forms.BooleanField(label=_("It may read all our products, and those that we add"), required=False)

    def __init__(self, *args: Any, company: Organisation, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["products"] = forms.ModelMultipleChoiceField(
            company.declarations.order_by("name", "created_at"),
            label=_("Or only these products"),
            required=False,
            widget=forms.CheckboxSelectMultiple,
            help_text=_("It reads only what you have published, with earlier versions, and never a draft."),
        )

    def clean_products(self) -> QuerySet[Declaration]:
        """With both ticked, an owner who meant to narrow a client down would go on sharing everything."""
        products: QuerySet[Declaration] = self.cleaned_data["products"]
        if products and self.cleaned_data["reads_all"]:
            raise forms.ValidationError(_("Tick either all products or only some, not both."))
        return products


class ClientForm(SharingForm):
    name = forms.CharField(label=_("Name"), max_length=120, help_text=_("The buyer, or its system."))
    field_order = ["name"]


class CallbackForm(forms.Form):
    base_url = forms.CharField(
        label=_("Base address of the buyer's host"),
        max_length=480,
        validators=[check_callback],
        help_text=_("Events go to this address with /3/events added."),
    )
    token_url = forms.CharField(
        label=_("Token endpoint"),
        max_length=500,
        required=False,
        validators=[check_callback],
        help_text=_("If it is blank, it is the base address with /auth/token added."),
    )
    username = forms.CharField(
        label=_("Client ID at the buyer's host"), max_length=200, widget=forms.TextInput({"autocomplete": "off"})
    )
    secret = forms.CharField(
        label=_("Secret at the buyer's host"),
        max_length=1000,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=_("It is stored encrypted, and never shown again."),
    )
    scope = forms.CharField(
        label=pgettext_lazy("OAuth", "Scope"),
        max_length=500,
        required=False,
        help_text=_("Fill in this field and the next two only if the buyer's token endpoint asks for them."),
    )
    audience = forms.CharField(label=pgettext_lazy("OAuth", "Audience"), max_length=500, required=False)
    resource = forms.CharField(label=pgettext_lazy("OAuth", "Resource"), max_length=500, required=False)
    ca_certificates = forms.CharField(
        label=_("Certificate of a private authority"),
        max_length=50_000,
        required=False,
        widget=forms.Textarea({"rows": 3, "spellcheck": "false"}),
        help_text=_(
            "In PEM format, if no public authority signed the host's certificate. It is trusted for this client alone."
        ),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.initial:
            self.fields["secret"].required = False
            self.fields["secret"].help_text = _("Leave it blank to keep the one that is stored.")

    def clean_ca_certificates(self) -> str:
        return _read_certificates(self.cleaned_data["ca_certificates"])
