<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-shopbench-project">
    <comment>Shopbench project</comment>
    <icon name="shopbench"/>
    <glob pattern="*.shop"/>
  </mime-type>
  <mime-type type="application/x-shopbench-lesson">
    <comment>Shopbench lesson</comment>
    <icon name="shopbench"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
