<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hinfmin.ui.editor.model" name="HinfMin model" base-type="org.eclipse.core.runtime.text"
        file-extensions="hinf" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hinfmin.ui.editor" name="Model Editor" extensions="hinf" default="true"
        icon="platform:/plugin/org.hinfmin.ui/icons/model.svg"
        class="org.hinfmin.ui.editor.ModelEditor" contributorClass="org.hinfmin.ui.editor.Contributor">
      <contentTypeBinding contentTypeId="org.hinfmin.ui.editor.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.hinfmin.ui.editor.Recovery"/>
  </extension>
</plugin>
