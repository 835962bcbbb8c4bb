<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-gramstep">
    <comment>Gramstep grammar</comment>
    <comment xml:lang="es">Gramática de Gramstep</comment>
    <comment xml:lang="pt_BR">Gramática do Gramstep</comment>
    <sub-class-of type="text/plain"/>
    <icon name="app.gramstep.Gramstep"/>
    <glob pattern="*.grammar"/>
  </mime-type>
</mime-info>
