"""Peru's Norma E.030 Diseño Sismorresistente, editions of 2026 (the default) and 2018."""
