<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.hinfmin.sirius" name="HinfMin" class="org.hinfmin.sirius.workbench.Registration"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:hinfmin:model:1" class="org.hinfmin.sirius.properties.SpecItemFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hinfmin.sirius.editing">
      <with variable="activeEditor">
        <test property="org.hinfmin.sirius.showsModel" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.hinfmin.sirius.showsModel" namespace="org.hinfmin.sirius" properties="showsModel"
        type="org.eclipse.ui.IEditorPart" class="org.hinfmin.sirius.workbench.ShownModel"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hinfmin.ui.minimize" class="org.hinfmin.sirius.workbench.MinimizeShownModel">
      <activeWhen>
        <reference definitionId="org.hinfmin.sirius.editing"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.hinfmin.ui.minimize">
        <visibleWhen checkEnabled="false">
          <with variable="activePart">
            <instanceof value="org.eclipse.ui.IEditorPart"/>
            <test property="org.hinfmin.sirius.showsModel"/>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
