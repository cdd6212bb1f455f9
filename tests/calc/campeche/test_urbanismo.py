"""Streets, subdivisions and the historic centre: a printed limit passes, a hair past it fails."""

import pytest

from calc import campeche
from calc.core import InputError

PRINCIPAL, COLECTORA = campeche.via_principal, campeche.calle_colectora


def changed(calculation, **changes):
    return calculation(**calculation.example() | changes)


def warnings(result):
    return " ".join(aviso.texto for aviso in result.avisos if aviso.is_warning)


@pytest.mark.parametrize(
    ("vialidad", "velocidad", "arroyo", "banqueta", "camellon", "sentidos"),
    [
        ("avenida", 60, 19, 2.5, 2, 2),
        ("primaria", 50, 13.5, 2.5, 0, 2),
        ("secundaria", 40, 10.5, 1.8, 0, 2),
        ("terciaria", 30, 7.5, 1.2, 0, 1),
        ("cerrada", 20, 7.5, 0.9, 0, 2),
    ],
)
def test_sections(vialidad, velocidad, arroyo, banqueta, camellon, sentidos):
    def faltas(by, sentidos):
        return campeche.seccion_de_calle(
            vialidad,
            arroyo - by,
            banqueta=banqueta - by,
            camellon=max(0, camellon - by),
            velocidad=velocidad + by,
            sentidos=sentidos,
        ).faltas

    assert (faltas(0, sentidos), faltas(0.01, 3 - sentidos)) == (0, 4)


def test_a_footpath_has_only_a_width_and_a_street_needs_its_pavement():
    assert [campeche.seccion_de_calle("andador", a).cumple for a in (6.5, 6.4)] == [True, False]
    with pytest.raises(InputError, match="banqueta"):
        campeche.seccion_de_calle("primaria", 14)


@pytest.mark.parametrize(
    ("via", "sentidos", "carriles", "printed"),
    [
        (PRINCIPAL, 2, 8, 48.2),
        (PRINCIPAL, 2, 6, 41.2),
        (PRINCIPAL, 1, 6, 35.2),
        (PRINCIPAL, 1, 4, 28.2),
        (COLECTORA, 2, 6, 40.4),
    ],
)
def test_the_parts_add_up_to_the_printed_right_of_way(via, sentidos, carriles, printed):
    result = changed(via, sentidos=sentidos, carriles=carriles)
    assert result.ancho == pytest.approx(printed) and result.cumple
    assert (
        changed(via, sentidos=sentidos, carriles=carriles, derecho_de_via=printed - 0.1).faltas == 2
    )


WIDE = {"derecho_de_via": 90}


@pytest.mark.parametrize(
    ("via", "context", "name", "low", "high"),
    [
        (PRINCIPAL, {}, "carriles", 6, 8),
        (PRINCIPAL, {"sentidos": 1}, "carriles", 4, 6),
        (PRINCIPAL, {}, "carril_extremo", 3.5, 3.7),
        (PRINCIPAL, {}, "otros_carriles", 3.0, None),
        (PRINCIPAL, {}, "faja_central", 6.0, 13.0),
        (PRINCIPAL, {}, "carril_auxiliar", 3.5, 3.5),
        (PRINCIPAL, {}, "acera", 2.0, None),
        (PRINCIPAL, {}, "restriccion", 5.0, 10.0),
        (PRINCIPAL, {}, "velocidad", None, 70),
        (PRINCIPAL, {"tramo": 400}, "pendiente", None, 7.0),
        (PRINCIPAL, {"tramo": 401}, "pendiente", None, 5.0),
        (PRINCIPAL, {"pendiente": 5}, "tramo", None, 650),
        (PRINCIPAL, {}, "radio_de_esquina", 4.5, 7.5),
        (PRINCIPAL, {"zona": "centro"}, "espaciamiento", 200, 400),
        (PRINCIPAL, {"zona": "perimetral"}, "espaciamiento", 400, 800),
        (PRINCIPAL, {"zona": "suburbana"}, "espaciamiento", 800, 1600),
        (COLECTORA, {}, "carriles", 4, 6),
        (COLECTORA, {"sentidos": 1}, "carriles", None, 4),
        (COLECTORA, {}, "carril_derecho", 3.6, 3.6),
        (COLECTORA, {}, "otros_carriles", 3.0, 3.3),
        (COLECTORA, {"cordones": 2}, "cordon", 3.0, 3.0),
        (COLECTORA, {}, "faja_central", 6.0, None),
        (COLECTORA, {}, "acera", 2.0, None),
        (COLECTORA, {}, "restriccion", 5.0, None),
        (COLECTORA, {}, "velocidad", 40, 60),
        (COLECTORA, {}, "radio_de_esquina", 7.5, None),  # the stricter end of «4.5-7.5»
        (COLECTORA, {}, "radio_de_curva", 67, None),
        (COLECTORA, {"terreno": "plano"}, "pendiente", None, 4.0),
        (COLECTORA, {"terreno": "ondulado"}, "pendiente", None, 8.0),
        (COLECTORA, {"terreno": "accidentado"}, "pendiente", None, 8.0),  # item 11 over item 15
        (COLECTORA, {"terreno": "plano"}, "visibilidad", 75, None),
        (COLECTORA, {"terreno": "ondulado"}, "visibilidad", 60, None),
        (COLECTORA, {"terreno": "accidentado"}, "visibilidad", 45, None),
    ],
)
def test_limits_of_roads(via, context, name, low, high):
    for limit, sign in ((low, -1), (high, 1)):
        if limit is not None:
            past = limit + sign * (1 if isinstance(limit, int) else 0.01)
            faltas = [changed(via, **WIDE, **context, **{name: x}).faltas for x in (limit, past)]
            assert faltas == [0, 1]


def test_lanes_without_a_row_take_the_next_right_of_way():
    result = changed(PRINCIPAL, carriles=7, derecho_de_via=48.1)
    assert result.faltas == 1 and "renglón siguiente" in warnings(result)


def test_blanks_and_recommendations_are_told_apart_from_faults():
    blank = changed(PRINCIPAL, velocidad=None, tramo=900)
    assert (blank.cumple, blank.sin_revisar) == (None, 2)
    assert changed(PRINCIPAL, velocidad=None, acera=1).cumple is False
    assert campeche.areas_de_fraccionamiento("popular", 1000, 600).cumple is None
    assert campeche.lote_de_fraccionamiento("popular", "avenida", 7, 17).cumple is None
    for via, changes in (
        (PRINCIPAL, {"longitud": 2}),
        (COLECTORA, {"longitud": 2}),
        (COLECTORA, {"transito": 301}),
        (COLECTORA, {"espaciamiento": 751}),
    ):
        result = changed(via, **changes)
        assert result.cumple and "lo recomendado" in warnings(result)


@pytest.mark.parametrize(
    ("tipo", "donacion", "frente", "fondo", "multifamiliar", "densidad", "restricciones"),
    [
        ("residencial", 15, 10, 25, 15, 60, [5, 5, 4, 3, 3, None]),
        ("campestre", 4, 20, 30, 0, 50, [5, 5, 4, 3, 3, None]),
        ("popular", 10, 7, 17, 50, 75, [5, 5, 4, 3, None, 2]),
        ("granjas", 3, 25, 75, 0, 60, [10, 10, 10, 10, None, None]),
        ("industrial", 5, 25, 40, 0, 80, [10, 10, None, None, None, None]),
    ],
)
def test_subdivisions(tipo, donacion, frente, fondo, multifamiliar, densidad, restricciones):
    lote = campeche.lote_de_fraccionamiento
    calles = ("avenida", "primaria", "secundaria", "terciaria", "cerrada", "andador")
    assert [lote(tipo, c, frente, fondo).restriccion_minima for c in calles] == restricciones
    for by, faltas in ((0, (0, 0)), (0.01, (2, 4))):
        areas = campeche.areas_de_fraccionamiento(
            tipo, 1000, 500, donacion=10 * donacion - by, multifamiliar=5 * multifamiliar + by
        )
        construida = frente * fondo * densidad / 100
        uno = lote(
            tipo,
            "avenida",
            frente - by,
            fondo - by,
            construida=construida,
            restriccion=restricciones[0] - by,
        )
        assert (areas.faltas, uno.faltas) == faltas


def test_only_the_services_marked_in_every_column_are_required():
    todos = dict.fromkeys(campeche.servicios_de_fraccionamiento.fields, True)
    result = campeche.servicios_de_fraccionamiento(**todos)
    assert (result.cumple, result.sin_revisar) == (None, 14)
    for name in todos:
        assert campeche.servicios_de_fraccionamiento(**todos | {name: False}).faltas == 1


def paramento(*predios):
    clases = {"C": "catalogado", "N": "nuevo", "O": "otro"}
    return campeche.altura_de_fachada(
        [campeche.PredioDelParamento(clases[c], *rest) for c, *rest in predios]
    )


@pytest.mark.parametrize(("altura", "cumple"), [(5.99, False), (6, True), (9, True), (9.01, False)])
def test_only_listed_buildings_bound_the_height(altura, cumple):
    assert (
        paramento(("O", 9, 3), ("C", 9, 6), ("N", 9, altura), ("C", 9, 9), ("O", 9, 15)).cumple
        is cumple
    )


@pytest.mark.parametrize(
    ("predios", "recomendada"),
    [
        ([("N", 5, 7), ("C", 5, 6), ("C", 6, 8), ("C", 5, 8)], 8),  # 11 of 21 m
        ([("N", 5, 7), ("C", 5, 6), ("C", 5, 8), ("C", 5, 8)], None),  # exactly half
        ([("C", 9, 6), ("O", 4, 0), ("N", 9, 7), ("O", 3, 3), ("C", 9, 8)], 8),  # the nearer
        ([("C", 9, 8), ("N", 9, 7), ("C", 9, 6)], 6),  # a tie takes the lower
        ([("N", 5, 7), ("C", 5, 6), ("C", 20, 8)], 8),  # 3A before 3B
    ],
)
def test_the_recommended_height(predios, recomendada):
    result = paramento(*predios)
    assert (result.recomendada, result.cumple) == (recomendada, True)


def test_the_tolerance_is_30_cm_and_does_not_widen_the_limits():
    cases = [paramento(("C", 30, 6), ("N", 9, H), ("C", 9, 9)) for H in (6.3, 6.31, 5.9)]
    assert [(r.cumple, "lo recomendado" in warnings(r)) for r in cases] == [
        (True, False),
        (True, True),
        (False, True),
    ]


@pytest.mark.parametrize(
    "predios", [[("C", 9, 6), ("O", 9, 6)], [("N", 9, 6), ("O", 9, 6)], [("N", 9, 6), ("C", 9, 0)]]
)
def test_a_block_front_needs_one_new_and_one_listed_building(predios):
    with pytest.raises(InputError, match="paramento"):
        paramento(*predios)


@pytest.mark.parametrize(
    ("obra", "ancho", "alto", "cambio", "faltas"),
    [
        ("nueva", 1.2, 3, "ninguno", 0),
        ("nueva", 1.5, 3, "ninguno", 0),
        ("nueva", 1.19, 3, "ninguno", 1),
        ("nueva", 1.51, 3, "ninguno", 1),
        ("nueva", 1.3, 2.99, "ninguno", 1),
        ("restauracion", 2.7, 2.8, "liso", 0),
        ("restauracion", 1.5, 2.81, "liso", 1),
        ("restauracion", 2.81, 2, "liso", 2),
        ("restauracion", 2.5, 2.5, "liso", 1),
        ("restauracion", 1, 2, "decorado", 1),
        ("restauracion", 1, 2, "planta_alta", 1),
        ("restauracion", 4, 3, "ninguno", 0),
        ("restauracion", 5, 6, "ninguno", 1),  # half of the façade is void
    ],
)
def test_openings(obra, ancho, alto, cambio, faltas):
    vano = campeche.VanoDeFachada(1, ancho, alto, cambio=cambio)
    result = campeche.vanos_de_fachada(obra, 10, 6, [vano])
    assert (result.faltas, result.macizo) == (faltas, pytest.approx(100 - ancho * alto / 0.6))


@pytest.mark.parametrize(
    ("x", "antepecho", "words"), [(9, 0, "frente"), (5, 3.1, "rebasa"), (2, 1, "encima")]
)
def test_an_opening_must_fit(x, antepecho, words):
    vanos = [campeche.VanoDeFachada(1, 1.2, 3), campeche.VanoDeFachada(x, 1.2, 3, antepecho)]
    with pytest.raises(InputError, match=f"fila 2.*{words}"):
        campeche.vanos_de_fachada("nueva", 10, 6, vanos)


@pytest.mark.parametrize(
    ("changes", "faltas", "goes_to_review"),
    [
        ({"arranque": 1.5, "alto": 1.7, "letra": 25}, 0, False),
        ({"arranque": 1.49}, 1, True),
        ({"alto": 1.01}, 1, True),
        ({"letra": 26}, 1, True),
        ({"horizontal": False, "fondo_de_fachada": False}, 2, True),
        (
            {
                "letreros": 2,
                "en_espanol": False,
                "solo_giro_y_nombre": False,
                "sobre_el_muro": False,
            },
            4,
            False,
        ),
    ],
)
def test_signs(changes, faltas, goes_to_review):
    result = changed(campeche.anuncio_en_fachada, **changes)
    assert (result.faltas, "INAH" in warnings(result)) == (faltas, goes_to_review)


def test_each_kind_of_work_has_its_own_checklist():
    reglas = campeche.reglas_de_conservacion
    assert (reglas("nueva").faltas, reglas("restauracion").faltas) == (4, 5)
    comunes = dict.fromkeys(
        ("alineamiento", "altura_original", "ornamentos", "tinacos_ocultos"), True
    )
    for catalogado in (True, False):
        result = reglas(
            "restauracion", catalogado=catalogado, sin_entrepisos_nuevos=True, **comunes
        )
        assert result.cumple is catalogado


def test_the_standard_plate():
    placa, bien = (
        campeche.placa_de_nomenclatura,
        {"acabado": True, "serigrafia": True, "poste": True},
    )
    assert placa(61, 23, calibre=18, tornillos=3, empotramiento=30, **bien).cumple
    assert placa(60, 24, calibre=20, tornillos=2, empotramiento=29).faltas == 8
