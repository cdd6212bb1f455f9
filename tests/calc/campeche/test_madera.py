"""Expected values are the text's own figures, multiplied by hand."""

from itertools import pairwise

import pytest
from pytest import approx

from calc import campeche
from calc.core import InputError, find_table

PROPERTIES = ("flexion", "tension", "compresion", "compresion_perpendicular", "cortante")
PROPERTIES += ("E_medio", "E_percentil")
JOIST = {"especie": "latifoliada_II", "b": 6, "d": 20, "claro": 400, "separacion": 50, "apoyo": 5}
JOIST |= {"muerta": 100, "viva": 200, "FC_muerta": 1.5, "FC_viva": 1.5}
bolts, nails = campeche.madera_union_con_pernos, campeche.madera_union_con_clavos


def grade(*defects, size=(40, 120, 3000)):
    rows = [{"defecto": name, "medida": measure} for name, measure in defects]
    return campeche.madera_clasificacion_visual(*size, rows).cumple


@pytest.mark.parametrize(
    ("E", "group", "in_a_gap"),
    [
        (120_001, "I", False),
        (120_000, "II", True),
        (119_000, "II", False),
        (85_000, "II", False),
        (84_500, "III", True),
        (50_000, "III", False),
    ],
)
def test_hardwood_groups(E, group, in_a_gap):
    result = campeche.madera_grupo(E, densidad=0.35)
    assert (result.grupo, bool(result.avisos)) == (group, in_a_gap)


@pytest.mark.parametrize(
    ("CH", "state", "warned"),
    [
        (16, "seca", 0),
        (20, "húmeda", 1),
        (21, "húmeda", 0),
        (50, "húmeda", 0),
        (51, "no admisible", 1),
    ],
)
def test_moisture(CH, state, warned):
    result = campeche.madera_humedad(200 + 2 * CH, 200)
    assert (result.CH, result.condicion, len(result.avisos)) == (approx(CH), state, warned)


def test_deck_widths():
    width = campeche.madera_ancho_de_cubierta
    assert width("a_tope", 19, duela=12).b == 12
    assert [width("machihembrada", 12.7, duela=a).b for a in (12, 16)] == [39, 45]
    assert width("contrachapada", 9).b == 61


@pytest.mark.parametrize(
    ("defect", "size", "good", "bad"),
    [
        ("acanalamiento", (38, 150), 3, 3.1),
        ("arqueamiento", (38, 150), 19.9, 20),
        ("arqueamiento", (50, 150), 9.9, 10),
        ("encorvadura", (38, 88), 9.9, 10),
        ("encorvadura", (38, 140), 4.9, 5),
        ("torcedura", (38, 150), 8.9, 9),
        ("fibra_en_cara", (38, 150), 125, 126),
        ("fibra_en_canto", (38, 150), 125, 126),
        ("nudo_sano", (38, 120), 30, 31),
        ("nudo_sano", (38, 290), 60, 61),
        ("nudo_hueco", (38, 120), 20, 21),
        ("nudo_hueco", (38, 290), 40, 41),
        ("rajadura", (38, 120), 180, 181),
        ("grietas", (40, 120), 10, 10.1),
        ("perforaciones_grandes", (38, 120), 2, 3),
        ("perforaciones_pequenas", (38, 120), 10, 11),
        ("gema_en_cara", (36, 120), 20, 21),
        ("gema_en_canto", (36, 120), 6, 7),
    ],
)
def test_each_defect_at_and_past_its_limit(defect, size, good, bad):
    assert grade((defect, good), size=(*size, 3000))
    assert not grade((defect, bad), size=(*size, 3000))


def test_a_shake_has_a_length_and_a_depth():
    for length, depth, passes in ((750, 2.9, True), (751, 1, False), (10, 3, False)):
        assert grade(("acebolladura", length), ("acebolladura_profundidad", depth)) is passes


def test_unmeasured_defects_reject_a_piece_except_a_stain():
    assert grade(("mancha", None))
    forbidden = [r["key"] for r in find_table("campeche.madera_defectos") if r["limite"] == "Nunca"]
    assert len(forbidden) == 12
    assert not any(grade((name, None)) for name in forbidden)


@pytest.mark.parametrize(
    ("defects", "passes"),
    [
        ([("arqueamiento", 9), ("encorvadura", 4)], False),
        ([("arqueamiento", 9), ("encorvadura", 3)], True),
        ([("nudo_sano", 30), ("fibra_en_cara", 125)], False),
        ([("nudo_sano", 30), ("nudo_sano", 30)], False),
        ([("fibra_en_canto", 125), ("fibra_en_cara", 125)], False),
        ([("rajadura", 180), ("grietas", 10)], False),
        ([("acebolladura", 750), ("acebolladura_profundidad", 2.9)], True),
        ([("acebolladura", 100), ("acebolladura_profundidad", 2.9), ("grietas", 10)], False),
        ([("acebolladura", 100), ("acebolladura_profundidad", 1), ("grietas", 10)], True),
        ([("perforaciones_grandes", 2), ("perforaciones_pequenas", 10)], False),
        ([("perforaciones_grandes", 2), ("perforaciones_pequenas", 9)], True),
        ([("nudo_sano", 30), ("rajadura", 180), ("gema_en_cara", 20)], True),
    ],
)
def test_two_defects_of_one_group_at_their_maximum(defects, passes):
    assert grade(*defects) is passes


@pytest.mark.parametrize(
    ("especie", "dry", "Kh"),
    [
        ("conifera_A", (170, 115, 120, 40, 15, 100_000, 65_000), 1),
        ("conifera_B", (100, 70, 95, 40, 15, 80_000, 50_000), 1),
        ("latifoliada_I", (300, 200, 220, 75, 25, 160_000, 120_000), 0.8),
        ("latifoliada_II", (200, 140, 150, 50, 20, 120_000, 85_000), 0.8),
        ("latifoliada_III", (100, 70, 80, 25, 12, 75_000, 50_000), 0.8),
    ],
)
def test_sawn_wood_dry_wet_and_shallow(especie, dry, Kh):
    wet = (1, 1, 0.8, 0.45, 0.85, Kh, Kh)
    shallow = (1.25, 1.15, 1.15, 1, 1, 1.1, 1.1)
    FRs = (0.8, 0.7, 0.7, 0.9, 0.7, None, None)
    for name, f, kh, kp, FR in zip(PROPERTIES, dry, wet, shallow, FRs, strict=True):
        result = campeche.madera(especie, name, regla="especial", peralte=14.1)
        assert (result.f, result.FR) == (f, FR)
        modified = campeche.madera(especie, name, regla="especial", humeda=True, peralte=14)
        assert modified.f == approx(f * kh * kp)


def test_duration_and_sharing_change_strengths_only():
    durations = {"continua": 0.9, "cimbra": 1.25, "viento": 1.33, "impacto": 1.6}
    for duracion, Kd in durations.items():
        use = {"duracion": duracion, "compartida": True}
        assert campeche.madera("conifera_B", "flexion", **use).fR == approx(64 * Kd * 1.15)
        assert campeche.madera("conifera_B", "E_medio", **use).f == approx(72_000)


def test_the_industrial_rule():
    use = {"regla": "industrial", "ancho": 3.8, "peralte": 19}
    assert campeche.madera("conifera_B", "flexion", **use).f == approx(125)
    assert campeche.madera("conifera_B", "E_medio", **use).f == approx(92_000)


def test_bearing_length():
    def Ka(apoyo, al_extremo=6):
        use = {"apoyo": apoyo, "al_extremo": al_extremo}
        return campeche.madera("latifoliada_II", "compresion_perpendicular", **use).f / 50

    lengths = (1, 1.5, 2, 2.5, 4, 5, 7.5, 10, 15, 30)
    assert [Ka(x) for x in lengths] == approx([1.8, 1.8, 1.6, 1.4, 1.25, 1.2, 1.15, 1.1, 1, 1])
    assert Ka(2, al_extremo=5.9) == 1


def test_an_interpolation_that_the_text_does_not_state_is_a_doubtful_reading():
    def is_doubtful(result):
        return any(n.clase == "probable" and "interpola" in n.texto for n in result.avisos)

    bearing = {"propiedad": "compresion_perpendicular", "al_extremo": 10}
    results = [campeche.madera("conifera_A", apoyo=x, **bearing) for x in (2.5, 3, 20)]
    assert list(map(is_doubtful, results)) == [False, True, False]
    across = {"direccion": "perpendicular", "grosor_lateral": 100}
    results = [bolts("pija", 1, diametro=D, **across) for D in (9.5, 11)]
    assert list(map(is_doubtful, results)) == [False, True]


def test_plywood():
    names = [row["key"] for row in find_table("campeche.madera_contrachapada_valores")]
    wet = [campeche.madera_contrachapada(name, humeda=True) for name in names]
    assert [r.f for r in wet] == approx([152, 152, 72, 128, 20, 16, 4, 89_250, 4250])
    assert [r.FR for r in wet] == [0.8, 0.7, 0.7, 0.7, 0.9, 0.7, 0.7, None, None]
    assert wet[1].avisos[0].clase == "probable"


def test_a_joist():
    # w = 1.5 kg/cm, wu = 2.25; S = 400 cm³, I = 4000 cm⁴.
    result = campeche.madera_vigueta(**JOIST)
    assert (result.MR, result.VR, result.NR) == approx((64_000, 1120, 1350))
    assert (result.flecha, result.relacion) == approx((25 / 24, 45_000 / 64_000))
    assert result.cumple and "no están en la norma" in result.avisos[0].texto
    assert not campeche.madera_vigueta(**JOIST, limite_de_flecha=400).cumple


def test_a_short_duration_never_hides_the_dead_load():
    result = campeche.madera_vigueta(**JOIST | {"viva": 10}, duracion="impacto")
    assert result.relacion == approx(15_000 / (0.9 * 64_000))


@pytest.mark.parametrize(("duracion", "warned"), [("viento", 1), ("impacto", 1), ("normal", 0)])
def test_a_joist_under_a_brief_load_asks_for_the_case_without_it(duracion, warned):
    notices = campeche.madera_vigueta(**JOIST, duracion=duracion).avisos
    assert sum("revisa también" in n.texto for n in notices) == warned


def test_joint_moisture():
    states = [
        {"hecha_humeda": a, "servicio_humedo": b} for a in (False, True) for b in (False, True)
    ]
    assert [bolts("perno", 2, **s).J for s in states] == [1, 0.67, 1, 0.67]
    assert [bolts("perno", 2, direccion="perpendicular", **s).J for s in states] == [
        1,
        0.67,
        0.4,
        0.27,
    ]
    assert [nails(60, 20, **s).J for s in states] == [1, 0.67, 0.6, 0.67]


@pytest.mark.parametrize(
    ("n", "areas", "J"),
    [
        (8, {"Am": 80, "As": 160}, 0.55),
        (8, {"Am": 162, "As": 81}, 0.62),
        (5, {"Am": 200, "As": 150}, (0.82 + 0.89) / 2),
        (6, {"Am": 500, "As": 500}, 0.96),
        (7, {"Am": 260, "laterales": "metal"}, 0.67 * 1.5),
        (8, {"Am": 1301, "laterales": "metal"}, 0.87 * 1.5),
    ],
)
def test_a_row_of_bolts(n, areas, J):
    assert bolts("perno", n, **areas).J == approx(J)


@pytest.mark.parametrize("name", ["madera", "metal"])
def test_a_longer_row_never_has_a_larger_factor(name):
    for row in find_table(f"campeche.madera_Jg_{name}"):
        factors = [row[f"n{n}"] for n in range(2, 9)]
        assert factors[0] == 1 and all(a >= b for a, b in pairwise(factors))


def test_lag_screws():
    thick = [bolts("pija", 1, diametro=10, grosor_lateral=t).J for t in (20, 27.5, 35, 90)]
    assert thick == approx([0.6, 0.8, 1, 1])
    across = {"direccion": "perpendicular", "grosor_lateral": 100}
    diameters = (6.35, 9.5, 11.1, 12.7, 15.9, 19.1, 22.2, 25.4)
    Jn = [bolts("pija", 1, diametro=D, **across).J for D in diameters]
    assert Jn == approx([0.97, 0.76, 0.705, 0.65, 0.6, 0.55, 0.52, 0.5])


def test_nails():
    assert [nails(60, t).J for t in (10, 15, 20, 40)] == approx([0.5, 0.75, 1, 1])
    assert nails(60, 20, hincado="lancero", duracion="sismo").J == approx(0.8 * 1.3)
    assert nails(60, 20, hincado="paralelo", diafragma=True).J == approx(0.6 * 1.3)
    assert nails(60, 20, punta="simple", especificada=50).NR == approx(0.7 * 1.6 * 50)
    assert nails(90, 22.5, punta="doble", grosor_central=40).J == approx(0.75 * 2)


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("E05", lambda: campeche.madera_grupo(49_999)),
        ("densidad", lambda: campeche.madera_grupo(90_000, densidad=0.34)),
        ("peso_anhidro", lambda: campeche.madera_humedad(100, 120)),
        ("grosor", lambda: campeche.madera_ancho_de_cubierta("a_tope", 18, duela=10)),
        ("defectos", lambda: grade(("acebolladura", 10))),
        ("defectos", lambda: grade(("nudo_sano", None))),
        ("defectos", lambda: grade(("perforaciones_grandes", 1.5))),
        (
            "regla",
            lambda: campeche.madera_vigueta(**JOIST | {"especie": "conifera_A"}, regla="especial"),
        ),
        (
            "regla",
            lambda: campeche.madera(
                "conifera_A", "flexion", regla="industrial", ancho=8.7, peralte=19
            ),
        ),
        (
            "compartida",
            lambda: campeche.madera_vigueta(**JOIST | {"separacion": 62}, compartida=True),
        ),
        ("conectores", lambda: bolts("perno", 9, Am=100, As=100)),
        ("As", lambda: bolts("perno", 3, Am=100, As=201)),
        ("Am", lambda: bolts("perno", 3, Am=159, laterales="metal")),
        ("grosor_lateral", lambda: bolts("pija", 1, diametro=10, grosor_lateral=19)),
        (
            "diametro",
            lambda: bolts("pija", 1, diametro=26, laterales="metal", direccion="perpendicular"),
        ),
        ("grosor_lateral", lambda: nails(60, 9)),
        ("largo", lambda: nails(120, 30, punta="doble", grosor_central=60)),
        ("punta", lambda: nails(60, 20, punta="simple", hincado="paralelo")),
        ("peralte", lambda: campeche.madera("conifera_A", "flexion", peralte=0.19)),
        ("apoyo", lambda: campeche.madera_contrachapada("compresion_perpendicular", apoyo=0.15)),
        ("grosor_lateral", lambda: nails(90, 20, punta="doble", grosor_central=41)),
    ],
)
def test_what_the_text_does_not_cover_is_refused(field, call):
    with pytest.raises(InputError) as refusal:
        call()
    assert refusal.value.field == field
