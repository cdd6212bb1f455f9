"""Other people's examples of seismic analysis. Both are at second hand: their data and answers
come from others' accounts, and neither original was opened."""

from pytest import approx

from calc import e030, edificio


def test_static_shear_of_a_three_storey_frame():
    """Rupay Vargas et al., Yotantsipanko 2(2), 2022, under the edition of 2018. Only its base
    shear is known to us. Table 6 of that edition forbids frames in its category and zone."""
    levels = [{"altura": 3, "peso": weight} for weight in (15_734, 22_068, 22_068)]
    result = e030.fuerzas_estaticas(
        levels, 4, "A2", "porticos_de_concreto", perfil="S1", edicion=2018
    )
    assert result.V == approx(12_629, abs=0.5)
    assert any("no se permite" in notice.texto for notice in result.avisos)


def test_modes_of_chopras_five_storey_frame():
    """Chopra, «Dynamics of Structures»: five equal storeys, with their weight and stiffness in
    kg and m."""
    result = edificio.modos([{"altura": 3.66, "peso": 45_359, "rigidez": 563_240}] * 5)
    assert result.T1 == approx(2.0, abs=0.0005)
    assert result.T2 == approx(0.6852, abs=0.00005)
    assert result.masa1 == approx(0.8795, abs=0.00005)
