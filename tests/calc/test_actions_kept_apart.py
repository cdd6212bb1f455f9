"""Tables of combinations that never add earth or a liquid to another lateral action say so."""

import pytest

from calc import campeche, e020


@pytest.mark.parametrize("envolvente", [e020.envolvente, campeche.envolvente])
@pytest.mark.parametrize(
    ("effects", "warns"),
    [
        ({"tierra": 5, "viento": 3}, True),
        ({"tierra": 5, "liquidos": 3}, True),
        ({"liquidos": 3}, False),
        ({"viento": 3}, False),
    ],
)
def test_what_is_never_added_is_named(envolvente, effects, warns):
    notices = envolvente(10, 4, **effects).avisos
    assert any(n.is_warning and "suma entre sí" in n.texto for n in notices) == warns
