"""Expected values are worked by hand from arts. 291 and 292."""

import random

import pytest
from pytest import approx

from calc import campeche
from calc.core import InputError


def changed(calculation, **changes):
    return calculation(**calculation.example() | changes)


def test_dead_loads():
    capa = {"material": "Losa", "espesor": 0.12, "minimo": 2000, "maximo": 2500}
    r = campeche.carga_muerta([capa, capa])
    assert (r.w_min, r.w_max) == approx((480, 600))
    with pytest.raises(InputError, match="mínimo supera"):
        campeche.carga_muerta([capa | {"minimo": 2600}])
    assert campeche.peso_de_muro(3, 0.2, 1500, 50).w_lineal == approx(1050)


@pytest.mark.parametrize(
    ("destino", "datos", "Wm"),
    [
        ("vivienda", {"Wm": 150, "area": 40, "estancia": 10}, 175),
        ("vivienda", {"Wm": 300, "area": 40, "estancia": 10}, 300),
        ("comercio", {"Wm": 300}, 350),
        ("comercio", {"Wm": 500}, 500),
        ("tanque", {"tirante": 1.8}, 1800),
        ("cubierta", {"Wm": 100}, 100),
        ("cubierta", {"Wm": 100, "tirante": 0.08, "Wm_inclinada": 60}, 80),
        ("cubierta", {"Wm": 100, "tirante": 0.02, "Wm_inclinada": 60}, 60),
        ("cubierta", {"Wm": 100, "tirante": 0.25, "Wm_inclinada": 60}, 250),
    ],
)
def test_the_notes_on_live_load(destino, datos, Wm):
    assert campeche.carga_viva(destino, **datos).Wm == approx(Wm)


def test_the_lost_table_is_asked_for():
    with pytest.raises(InputError, match="no trae la tabla"):
        campeche.carga_viva("otro")


@pytest.mark.parametrize(("nota", "M", "V"), [(6, 100, 100), (7, 1580, 1580), (8, 180, 180)])
def test_concentrated_loads_replace_or_add(nota, M, V):
    r = campeche.carga_concentrada(nota, 40, 4, 1)
    assert (r.M, r.V) == approx((M, V))


def test_parapets_and_construction():
    assert campeche.pretil(2, 0.9).M == approx(180)
    assert campeche.carga_de_construccion(100, equipo=50, personal=[0, 160]).w == approx([150, 210])


@pytest.mark.parametrize(
    ("material", "protegida", "shorter", "longer"),
    [("acero", False, 2.16, 4.32), ("aluminio", True, 2.88, 5.76), ("concreto", True, 4.68, 3.36)],
)
def test_temperature_and_shrinkage(material, protegida, shorter, longer):
    r = campeche.temperatura_y_contraccion(
        material, 10, minima=10, montaje=20, maxima=40, protegida=protegida
    )
    assert (r.acortamiento, r.alargamiento) == approx((shorter, longer))


def test_the_reduced_modulus():
    assert changed(campeche.temperatura_y_contraccion, E=200_000).Er == approx(90_000)


def test_the_envelope_against_the_printed_combinations():
    rng = random.Random(292)
    for _ in range(100):
        D, L, W, H, F = (rng.uniform(-10, 10) for _ in range(5))
        values = [
            U
            for l in (0, L)
            for w in (W, -W)
            for U in (
                1.4 * D + 1.7 * l,
                0.75 * (1.4 * D + 1.7 * l + 1.7 * w),
                0.9 * D + 1.3 * w,
                1.4 * D + 1.7 * l + 1.7 * H,
                0.9 * D + 1.7 * H,
                1.4 * D + 1.7 * l + 1.4 * F,
                0.9 * D + 1.4 * F,
            )
        ]
        r = campeche.envolvente(D, L, viento=W, tierra=H, liquidos=F)
        assert (r.maximo, r.minimo) == approx((max(values), min(values)))


def test_suction_that_does_not_reverse():
    r = campeche.envolvente(40, 40, viento=-120, viento_reversible=False)
    assert (r.maximo, r.minimo) == approx((124, -120))


def test_strength_factors():
    printed = {"flexion": 90, "estribos": 70, "zunchada": 75, "cortante": 85}
    for elemento, limite in (printed | {"zunchada_poca_carga": 75}).items():
        r = campeche.resistencia_reducida(elemento, 100, [limite, limite + 0.1])
        assert list(r.cumple) == [True, False]
    assert campeche.resistencia_reducida("estribos_poca_carga", 100, 1, phi=0.9).limite == 90
    with pytest.raises(InputError, match="entre"):
        campeche.resistencia_reducida("zunchada_poca_carga", 100, 1, phi=0.7)


@pytest.mark.parametrize(
    ("M", "q", "contacto"), [(0, 2000, 3), (6000, 4000, 3), (12_000, 8000, 1.5)]
)
def test_a_footing_takes_no_tension(M, q, contacto):
    r = campeche.cimentacion_presion(12_000, 3, 2, 12_000, M=M)
    assert (r.demanda, r.contacto, r.limite) == approx((q, contacto, 4000))
    assert r.cumple == (q <= 4000)


@pytest.mark.parametrize(("M", "passes"), [(12_000, True), (12_100, False)])
def test_a_footing_on_strong_soil_may_still_be_unsafe_against_overturning(M, passes):
    r = campeche.cimentacion_presion(12_000, 3, 2, 100_000, M=M)  # 12 000 × 1.5 m resist
    assert r.relacion < 1 and r.FS_volteo == approx(18_000 / M)
    assert (r.cumple, "volteo es menor que 1.5" in r.rige) == (passes, not passes)


@pytest.mark.parametrize(
    ("M", "q_falla", "faltas"),
    [
        (0, 7500, []),  # 10 000 kg on 4 m², against 7500 / 3
        (0, 7499, ["presión"]),
        (8000, 100_000, ["volteo"]),  # e = 0.8 m: 1 / 0.8 = 1.25, and q = 20 000 / (3 × 2 × 0.2)
        (8000, 49_000, ["presión", "volteo"]),
    ],
)
def test_a_footing_names_each_rule_that_it_breaks(M, q_falla, faltas):
    r = campeche.cimentacion_presion(10_000, 2, 2, q_falla, M=M)
    assert r.demanda == approx(50_000 / 3 if M else 2500)
    assert r.cumple == (not faltas)
    assert [falta for falta in ("presión", "volteo") if falta in r.rige] == faltas


def test_a_footing_is_drawn_with_its_resultant_past_the_limit():
    (figure,) = campeche.cimentacion_presion(10_000, 2, 2, 100_000, M=8000).figuras
    x = {mark.name: mark.x[0] for mark in figure.marks}
    assert (x["Límite por volteo"], x["Resultante"]) == approx((1 + 1 / 1.5, 1.8))


def test_blank_data_do_not_pass_in_silence():
    with pytest.raises(InputError, match=r"edad.*falta"):
        campeche.prueba_de_carga("otro", 10, 1, horas=24)
    assert campeche.prueba_de_carga("otro", 10, 1, horas=24, concreto=False).cumple


def test_a_footing_that_tips_is_refused():
    with pytest.raises(InputError, match="se voltea"):
        campeche.cimentacion_presion(12_000, 3, 2, 12_000, M=18_000)


def test_overturning_and_sliding():
    assert campeche.cimentacion_estabilidad(1500, 1, 1000).cumple
    assert not campeche.cimentacion_estabilidad(1490, 1, 1000).cumple
    assert not campeche.cimentacion_estabilidad(3000, 1, 1000, H=100, resistencia=149).cumple


def test_layout():
    r = campeche.estructuracion("aligerada", 20, 2, capa=3)
    assert r.piso_rigido and r.torsion_moderada
    r = campeche.estructuracion("aligerada", 20, 2.1, capa=2.9)
    assert not r.piso_rigido and not r.torsion_moderada


AT_THE_LIMITS = {"As": 0.9, "fy": 3750, "estribo": 4, "separacion_dalas": 3}
AT_THE_LIMITS |= {"altura": 2.5, "separacion_castillos": 3.75}


@pytest.mark.parametrize(
    "fault",
    [
        {"b": 14},
        {"h": 14},
        {"fc": 149},
        {"varillas": 3},
        {"As": 0.89},
        {"anclado": False},
        {"estribo": 3.9},
        {"separacion_estribos": 21},
        {"castillos_en_extremos": False},
        {"separacion_castillos": 3.8},
        {"altura": 3, "separacion_castillos": 4.1},
        {"dalas_en_extremos": False},
        {"separacion_dalas": 3.1},
    ],
)
def test_one_fault_unconfines_a_wall(fault):
    assert changed(campeche.requisitos_muro_confinado, **AT_THE_LIMITS).cumple
    assert not changed(campeche.requisitos_muro_confinado, **AT_THE_LIMITS | fault).cumple


def test_the_test_load():
    assert campeche.sobrecarga_de_prueba(600, 400).sobrecarga == approx(500)


@pytest.mark.parametrize(
    ("datos", "dictamen"),
    [
        ({"residual": 3}, "Pasa"),
        ({"residual": 3.1}, "Repetir"),
        ({"residual": 3.1, "segunda": True, "espera": 72}, "Falla"),
        ({"flecha": 4.5, "residual": 4}, "Pasa"),  # 6000²/(20 000 × 400) = 4.5 mm
        ({"flecha": 4.6, "residual": 4}, "Repetir"),
        ({"flecha": 4.5, "residual": 4, "elemento": "voladizo", "claro": 3}, "Pasa"),
        ({"flecha": 2, "residual": 2, "claro": 1}, "Pasa"),
        ({"flecha": 2, "residual": 2, "elemento": "otro"}, "Repetir"),
        ({"horas": 23}, "Prueba no válida"),
        ({"edad": 55}, "Prueba no válida"),
        ({"segunda": True, "espera": 71}, "Prueba no válida"),
    ],
)
def test_the_verdict_of_a_load_test(datos, dictamen):
    viga = {"elemento": "viga", "flecha": 12, "residual": 0, "claro": 6, "peralte": 0.4}
    r = campeche.prueba_de_carga(**viga | {"horas": 24, "edad": 56} | datos)
    assert (r.dictamen, r.cumple) == (dictamen, dictamen == "Pasa")
