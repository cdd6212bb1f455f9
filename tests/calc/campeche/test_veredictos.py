"""A verdict names the rules that it found broken, and those that it did not test."""

import pytest

from calc import campeche
from calc.core import InputError

OPENING = "No se revisó: "


def changed(name, changes):
    calculation = getattr(campeche, name)
    return calculation(**calculation.example() | changes)


def untested(result):
    notices = [n.texto for n in result.avisos if n.texto.startswith(OPENING)]
    assert len(notices) <= 1
    return "".join(notices)


@pytest.mark.parametrize(
    ("name", "given", "left_out", "rule"),
    [
        ("cimentacion_presion", {"M": 0}, {}, "el volteo sin carga viva"),
        ("cimentacion_estabilidad", {}, {"H": None, "resistencia": None}, "el deslizamiento"),
        ("viento_edificio", {}, {"peso": None}, "el volteo"),
        ("viento_edificio", {"entrepisos": [29]}, {"entrepisos": [30]}, "turbulencia"),
        ("muro_carga_vertical", {"Pu": 1, "refuerzo": "sin_refuerzo"}, {"Pu": 1}, "del refuerzo"),
        ("muro_cortante", {}, {"Vu": 1}, "la flexión en el plano"),
        ("mamposteria_metodo_simplificado", {}, {"tramos": 2}, "cada tramo"),
        ("mamposteria_cortante_de_entrepiso", {}, {"Vuy": None}, "la dirección Y"),
        ("concreto_cilindros", {"volumen": 200}, {}, "el número de muestras"),
        ("madera_grupo", {}, {"densidad": None}, "la densidad"),
        ("madera_vigueta", {}, {"limite_de_flecha": None}, "la flecha (falta"),
        # Flanges of 20 × 0.5 give 445 of a Z of 929 cm³; the web's half is 0.5 × 484 × 2530.
        ("conexion_viga_columna_acero", {}, {"tf": 0.5, "M_soldadura": 612_260}, "fricción"),
        ("conexion_viga_columna_acero", {}, {"demostrada": True}, "la condición c"),
        ("patin_atornillado_acero", {"Fu": 3795}, {"Fu": 3794}, "articulación"),  # 1.5 × 2530
        ("esbeltez_acero", {}, {"ry": None, "Ly": None}, "el otro eje"),
        ("plomeo_pieza_acero", {}, {"desviacion_transversal": 0}, "la dirección perpendicular"),
        ("plomeo_pieza_acero", {"viga_horizontal": True}, {}, "eje teórico"),
        ("ancho_de_puerta", {"puerta": "seguridad_acceso"}, {}, "la población"),
        ("ancho_de_puerta", {}, {"puerta": "entretenimiento_acceso"}, "las puertas a la calle"),
        ("seccion_de_calle", {}, {"velocidad": None}, "velocidad máxima"),
        ("seccion_de_calle", {}, {"vialidad": "andador"}, "la banqueta"),
        ("via_principal", {}, {"radio_de_esquina": None}, "radio en las esquinas"),
        ("calle_colectora", {}, {"visibilidad": None}, "visibilidad de parada"),
        ("areas_de_fraccionamiento", {}, {"donacion": None}, "área donada"),
        ("lote_de_fraccionamiento", {}, {"construida": None}, "área construida"),
        ("reglas_de_conservacion", {}, {"obra": "nueva"}, "la altura"),
    ],
)
def test_a_rule_is_named_only_when_it_is_left_out(name, given, left_out, rule):
    assert rule not in untested(changed(name, given))
    assert rule in untested(changed(name, left_out))


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("cimentacion_presion", "el deslizamiento"),
        ("estructuracion", "la otra dirección"),
        ("prueba_de_carga", "vez y media"),
        ("viento_edificio", "la otra dirección"),
        ("mamposteria_cortante_de_entrepiso", "los requisitos del método"),
        ("mamposteria_tipo_de_pieza", "C6"),
        ("concreto_cilindros", "el peso volumétrico"),
        ("concreto_corazones", "humedad"),
        ("madera_clasificacion_visual", "que no anotaste"),
        ("madera_vigueta", "las cargas concentradas"),
        ("redistribucion_acero", "equilibrio"),
        ("conexion_viga_columna_acero", "1.25 veces"),
        ("conexion_flexible_acero", "normales y cortantes"),
        ("fuerza_axial_marco_acero", "la estabilidad"),
        ("desplazamiento_columna_acero", "el plomeo"),
        ("rosca_tornillo", "el apriete"),
        ("temperatura_remache", "sus cabezas"),
        ("salidas_a_via_publica", "el acceso principal"),
        ("servicios_de_fraccionamiento", "alumbrado público"),
        ("anuncio_en_fachada", "la norma 8"),
    ],
)
def test_a_rule_that_is_never_computed_is_named(name, rule):
    assert rule in untested(changed(name, {}))


@pytest.mark.parametrize(
    ("name", "changes", "broken", "kept"),
    [
        ("cimentacion_estabilidad", {"M": 8001}, "volteo", "deslizamiento"),  # 12 000 / 1.5
        ("cimentacion_estabilidad", {"H": 3201}, "deslizamiento", "volteo"),  # 4800 / 1.5
        ("viento_edificio", {"peso": 1}, "volteo factorizado", "1.5"),
        ("prueba_de_carga", {"horas": 23}, "24 h", "56 días"),
        ("prueba_de_carga", {"edad": 55}, "56 días", "24 h"),
        ("prueba_de_carga", {"segunda": True, "espera": 71}, "72 h", "75 %"),
        ("prueba_de_carga", {"residual": 3.1}, "75 %", "24 h"),  # of 12 mm
        ("concreto_corazones", {"corazones": [199] * 3}, "0.8 f′c", "0.7 f′c"),  # f′c = 250
        ("concreto_corazones", {"corazones": [174, 250, 250]}, "0.7 f′c", "0.8 f′c"),
    ],
)
def test_a_failure_names_its_rule(name, changes, broken, kept):
    result = changed(name, changes)
    assert result.cumple is False and broken in result.rige and kept not in result.rige


def test_an_empty_list_of_defects_accepts_no_piece():
    grade = campeche.madera_clasificacion_visual
    blank, clear = grade(38, 140, 3000, []), grade(38, 140, 3000, [], sin_defectos=True)
    assert blank.cumple is None and "Sin veredicto" in blank.rige
    assert clear.cumple and not untested(clear)
    with pytest.raises(InputError, match="hay defectos anotados"):
        grade(38, 140, 3000, [{"defecto": "pudricion"}], sin_defectos=True)
