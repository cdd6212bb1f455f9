"""A verdict of the NTC or of E.020 names each rule that is broken, and those left untested."""

import random

import pytest
from pytest import approx

from calc import e020, ntc

MUERTA = {"nombre": "Muerta", "tipo": "permanente", "efecto": 10}
SISMO = {"nombre": "Sismo", "tipo": "accidental_reversible", "efecto": 50}
CAJA = {"peso": 450, "x": 2, "y": 2, "dx": 1, "dy": 1}
RECTA = {"ejes_rectos": True, "losas_protegidas": True}
TABLERO = ntc.analisis_de_estancamiento.example()


def untested(result):
    """The rules named, all in one notice."""
    notices = [n.texto for n in result.avisos if n.texto.startswith("No se revisó: ")]
    assert len(notices) <= 1
    return [rule for text in notices for rule in text.split(": ", 1)[1].split("; ")]


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (  # 1.3 × 10 ≤ 20
            ntc.revision_de_resistencia([MUERTA], 20),
            ["mínimo probable", "modos de falla", "servicio"],
        ),
        (ntc.revision_de_resistencia([MUERTA | {"minima": 8}], 20), ["modos de falla", "servicio"]),
        (  # 5 ≤ 3000 / 500
            ntc.revision_de_entrepisos([{"altura": 3, "desplazamiento": 5}]),
            ["sismo o por viento"],
        ),
        (  # 5 / 10 000 ≤ 0.004
            ntc.revision_de_hundimiento("marco_concreto", 5, 10, pisos=3),
            ["semanal", "acabados", "equipo"],
        ),
        (
            ntc.revision_de_hundimiento(
                "marco_concreto", 5, 10, pisos=3, incremento_semanal=1, entre_columnas=5
            ),
            ["acabados", "equipo"],
        ),
        # 0.005 suits a low steel frame, and is five times what plaster takes.
        (ntc.revision_de_hundimiento("marco_acero", 50, 10, pisos=3), ["acabados", "equipo"]),
        (ntc.revision_de_hundimiento("acabado_sensible", 5, 10), ["propia estructura", "equipo"]),
        (ntc.revision_de_hundimiento("torre", 5, 10), ["equipo"]),
        (ntc.revision_de_esfuerzos_termicos(80, 30), ["contracción"]),  # 30 ≤ 80 / 2
        (ntc.revision_de_esfuerzos_termicos(80, 30, 5), []),
        (ntc.revision_de_flecha_con_granizo(6, 10, 15), ["agua estancada"]),  # 6000 / 240 = 25
        # Cp = 0.1008 and Ct = 0.1032
        (ntc.estancamiento(10, 8, 1.5, 40000, 3000), ["resistencia", "granizo"]),
        (
            ntc.analisis_de_estancamiento(**TABLERO | {"Hw": 50}),
            ["cortante", "conexiones", "lámina", "granizo"],
        ),
        (e020.deriva(30, 3), ["sismo"]),  # 1 % of 3000 mm
        (e020.deslizamiento(800, 100, 0.4, levantamiento=200, anclajes=1000), ["levantamiento"]),
        (e020.deslizamiento(800, 2500, 0.4), []),  # 1.25 × 800 = 0.4 × 2500
        (e020.carga_real("almacenaje", 6, 6, [CAJA]), []),  # 450 / 15 ≤ 500
        (
            e020.carga_real("almacenaje", 6, 6, [CAJA, CAJA | {"peso": 501}], girados=False),
            ["girados", "500 kg (objetos: 2)"],
        ),
    ],
    ids=lambda value: value.calculo.id if hasattr(value, "calculo") else "",
)
def test_a_check_that_passes_names_what_it_left_out(result, words):
    assert result.cumple
    rules = untested(result)
    assert len(rules) == len(words)
    assert all(word in rule for word, rule in zip(words, rules, strict=True))


def test_so_do_verdicts_in_other_words():
    prueba = ntc.prueba_de_carga(12, 3, horas_con_carga=24)  # recovers 75 %
    assert prueba.veredicto == "pasa" and "más desfavorables" in untested(prueba)[0]
    corta = ntc.temperatura_omisible(30, **RECTA)
    assert corta.omisible and "tope a los esfuerzos" in untested(corta)[0]
    assert len(untested(ntc.hundimientos_omisibles())) == 2
    assert untested(ntc.hundimientos_omisibles(hundimiento_maximo=21, golpes=20)) == []


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (  # 1.1 × (10 + 50) = 66, and 0.9 × 10 − 1.1 × 50 = −46
            ntc.revision_de_resistencia([MUERTA, SISMO], 60, resistencia_negativa=30),
            ["Rige el efecto negativo", "ninguno de los dos sentidos"],
        ),
        (  # the limits are 6000 / 240 + 5 = 30 and 6000 / 480 + 3 = 15.5
            ntc.revision_de_flecha(
                31, 6, afecta_no_estructurales=True, flecha_posterior=20, edicion=2004
            ),
            ["Rige la flecha posterior", "La total y la posterior"],
        ),
        (  # drifts of 7, 2 and 8 against 6
            ntc.revision_de_entrepisos([{"altura": 3, "desplazamiento": u} for u in (7, 9, 17)]),
            ["Rige el entrepiso 3", "entrepisos 1 y 3"],
        ),
        (  # 0.009 against 0.004, and 0.003 a week against 0.002
            ntc.revision_de_hundimiento(
                "marco_concreto", 90, 10, pisos=3, incremento_semanal=15, entre_columnas=5
            ),
            ["la distorsión y en el incremento semanal"],
        ),
        (ntc.revision_de_hundimiento("casa", 25, 10), ["en la distorsión", "más estricto"]),
        (ntc.revision_de_esfuerzos_termicos(80, 30, 11), ["la mitad"]),
        (ntc.revision_de_flecha_con_granizo(6, 10, 16), ["240"]),
        (ntc.estancamiento(10, 8, 1.5, 10000, 3000), ["0.25"]),  # Cp alone is 0.4032
        # 2 m of water on 8 m, 10/6 m apart: 26 667 kg·m in a secondary that resists 5200.
        (ntc.analisis_de_estancamiento(**TABLERO | {"Hw": 2000}), ["falla por flexión"]),
        (e020.deriva(31, 3), ["1 %"]),
        (e020.volteo(1000, 1400, 1), ["1.5"]),
        (e020.deslizamiento(1000, 3000, 0.4), ["1.25"]),
        (  # 18 against 6000 / 360; 18 + 8 against 6000 / 240, and against 20
            e020.flecha("piso", 6, 18, diferida=8, vidrios=True),
            ["Rige el límite por los vidrios", "con carga viva", "con flecha diferida"],
        ),
    ],
    ids=lambda value: value.calculo.id if hasattr(value, "calculo") else "",
)
def test_a_check_that_fails_names_every_broken_rule(result, words):
    assert not result.cumple and result.relacion > 1
    assert [word for word in words if word not in result.rige] == []


def test_a_no_names_the_conditions_that_fail_and_no_other():
    assert ntc.piso_ligero(2, 0.8, False).rige == (
        "No es ligero, porque hay menos de tres viguetas y porque falta una cubierta rigidizante."
    )
    assert ntc.paneles_solares(70, 601, 2, True).rige == (  # Wa is 70
        "Es carga muerta, porque su altura no está entre 100 y 600 mm."
    )
    assert ntc.temperatura_omisible(46, "acero", **RECTA).rige == (
        "No puede omitirse, porque mide más de 45 m."
    )
    prueba = ntc.prueba_de_carga(12, 0, horas_con_carga=24, segunda=True, horas_de_espera=71)
    assert prueba.veredicto == "no válida" and "72 h" in prueba.rige and "24 h" not in prueba.rige


@pytest.mark.parametrize(
    ("repartida", "carga", "cumple", "demanda", "limite"),
    [
        (420, 300, False, 500, 300),  # 450 kg/m² on a floor designed for 300
        (0, 300, False, 500, 300),  # nearly empty, and still under the 500 of a warehouse
        (570, 300, False, 600, 300),
        (420, 500, True, 450, 500),
        (570, 700, True, 600, 700),
    ],
)
def test_a_floor_designed_under_the_minimum_fails(repartida, carga, cumple, demanda, limite):
    r = e020.carga_real("almacenaje", 6, 6, [CAJA], repartida=repartida, carga=carga)
    assert (r.cumple, r.demanda, r.limite) == (cumple, approx(demanda), limite)
    assert r.relacion == approx(demanda / limite)
    assert ("no llega a la mínima de la norma, 500" in r.rige) == (not cumple)
    assert ("a la real" in r.rige) == (repartida + 450 / 15 > carga)


def test_a_bathroom_needs_no_more_than_its_cap():
    def cumple(carga):
        return e020.carga_real("banos", 6, 6, [CAJA], uso_vecino="almacenaje", carga=carga).cumple

    assert (cumple(299), cumple(300)) == (False, True)


def test_a_pond_passes_exactly_when_both_members_resist_it():
    rng, verdicts = random.Random(7), set()
    for _ in range(15):
        inputs = TABLERO | {"Hw": rng.uniform(50, 250), "Ip": rng.uniform(8000, 40000)}
        inputs |= {"pendiente_t": rng.uniform(0, 1), "contraflecha_p": rng.uniform(0, 40)}
        r = ntc.analisis_de_estancamiento(**inputs)
        assert r.cumple == (r.Mup is not None and r.Mup <= inputs["MRp"] and r.Mut <= inputs["MRt"])
        verdicts.add(r.cumple)
    assert verdicts == {True, False}


def test_patterns_of_live_load_do_not_stand_for_the_uniform_one():
    pares = {"nombre": "Claros pares", "tipo": "viva_alternada", "efecto": 4}
    uniforme = {"nombre": "Viva", "tipo": "viva", "efecto": 5}
    sola = ntc.revision_de_resistencia([MUERTA, pares], 20)  # 1.3 × 10 + 1.5 × 4 = 19
    assert sola.cumple and "la carga viva uniforme" in untested(sola)
    ambas = ntc.revision_de_resistencia([MUERTA, pares, uniforme], 20)  # 13 + 1.5 × 5 = 20.5
    assert not ambas.cumple and "la carga viva uniforme" not in untested(ambas)
