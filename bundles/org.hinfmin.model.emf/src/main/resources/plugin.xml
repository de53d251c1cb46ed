<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hinfmin:model:1" class="org.hinfmin.model.emf.HinfPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="hinf" class="org.hinfmin.model.emf.text.HinfResourceFactory"/>
  </extension>
</plugin>
