"""The bundled vocabularies."""
