<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.hinfmin.ui.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.hinfmin.ui.application" name="HinfMin">
      <property name="appName" value="HinfMin"/>
      <property name="aboutText" value="HinfMin&#10;Version {0}, on Java {1}&#10;&#10;Minimizes the H-infinity norm of large sparse parameter-dependent linear systems."/>
      <property name="aboutImage" value="icons/application.svg"/>
      <property name="windowImages" value="icons/application.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hinfmin.ui.perspective" name="HinfMin" icon="icons/model.svg" class="org.hinfmin.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.hinfmin.ui.runView" name="Run" icon="icons/run.svg" class="org.hinfmin.ui.run.RunView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hinfmin.ui.start" name="Getting Started" icon="icons/model.svg" class="org.hinfmin.ui.app.StartPage"/>
    <editor id="org.hinfmin.ui.result" name="Result Viewer" icon="icons/result.svg" extensions="hinfresult" default="true"
        class="org.hinfmin.ui.result.ResultEditor"/>
    <editor id="org.hinfmin.ui.data" name="Matrix Viewer" icon="icons/matrix.svg" default="true"
        extensions="mat,mtx,npy,npz,op4,hb,rb,rsa,rua,sti,mas,full,pch,lin,h5,xlsx" class="org.hinfmin.ui.viewer.MatrixViewer"/>
    <editor id="org.hinfmin.ui.explore" name="Explore" icon="icons/explore.svg" class="org.hinfmin.ui.explore.ExploreEditor"/>
    <editor id="org.hinfmin.ui.manual" name="Manual" icon="icons/model.svg" class="org.hinfmin.ui.help.Manual"/>
  </extension>

  <extension id="nature" name="HinfMin" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.hinfmin.ui.project.Nature"/>
    </runtime>
    <builder id="org.hinfmin.ui.builder"/>
  </extension>
  <extension id="builder" name="HinfMin model checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.hinfmin.ui.project.Builder"/>
    </builder>
  </extension>
  <extension id="problem" name="HinfMin Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.hinfmin.ui.new.project" name="HinfMin Project" icon="icons/project.svg" project="true"
        class="org.hinfmin.ui.wizard.NewProjectWizard"/>
    <wizard id="org.hinfmin.ui.new.model" name="Model" icon="icons/model.svg" class="org.hinfmin.ui.wizard.NewModelWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.hinfmin.ui.import" name="Matrices" icon="icons/matrix.svg" class="org.hinfmin.ui.wizard.ImportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.hinfmin.ui.minimize" name="Minimize..." description="Find the parameters with the lowest peak gain"
        defaultHandler="org.hinfmin.ui.run.RunHandler:MINIMIZE"/>
    <command id="org.hinfmin.ui.explore" name="Explore" description="Move the parameters by hand, and watch the responses"
        defaultHandler="org.hinfmin.ui.run.RunHandler:EXPLORE"/>
    <command id="org.hinfmin.ui.evaluate" name="Evaluate..." description="Compute the peak gain at given values"
        defaultHandler="org.hinfmin.ui.run.RunHandler:EVALUATE"/>
    <command id="org.hinfmin.ui.sweep" name="Sweep..." description="Compute the peak gain over one or two parameters"
        defaultHandler="org.hinfmin.ui.run.RunHandler:SWEEP"/>
    <command id="org.hinfmin.ui.modes" name="List Modes..." description="Compute natural frequencies and damping"
        defaultHandler="org.hinfmin.ui.run.RunHandler:MODES"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hinfmin.ui.minimize" icon="icons/run.svg"/>
    <image commandId="org.hinfmin.ui.explore" icon="icons/explore.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hinfmin.ui.minimize" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.hinfmin.ui.run?after=additions">
      <command commandId="org.hinfmin.ui.minimize" mnemonic="M"/>
      <command commandId="org.hinfmin.ui.explore" mnemonic="x"/>
      <separator name="org.hinfmin.ui.withoutMinimizing" visible="true"/>
      <command commandId="org.hinfmin.ui.evaluate" mnemonic="E"/>
      <command commandId="org.hinfmin.ui.sweep" mnemonic="S"/>
      <command commandId="org.hinfmin.ui.modes" mnemonic="L"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hinfmin.ui.runTools">
        <command commandId="org.hinfmin.ui.minimize" mode="FORCE_TEXT"/>
        <command commandId="org.hinfmin.ui.explore" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.hinfmin.ui.minimize">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="hinf"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- What the platform contributes for programmers stays out of the menus and dialogs once our Advisor turns this off. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.hinfmin.ui.irrelevant" name="Irrelevant to HinfMin"/>
    <defaultEnablement id="org.hinfmin.ui.irrelevant"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="org\.eclipse\.(team|compare|equinox(?!\.p2)|urischeme|ui\.views\.log)[^/]*/.*"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.(edit\.text\.)?(actionSet\..*|.*[aA]ctionSet.*)"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="org\.eclipse\.ltk[^/]*/.*[wW]izard.*"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.wizards\.(new\.project|(export|import)\.Preferences)"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.editors\.wizards\..*"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.(editors\.)?preferencePages\.(?!(Workbench|Views|ColorsAndFonts|Keys|Editors|TextEditor|Workspace)$).*"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.(views\.(BookmarkView|TaskList|AllMarkersView|ContentOutline|minimap.*)|resourcePerspective)"/>
    <activityPatternBinding activityId="org.hinfmin.ui.irrelevant"
        pattern="[^/]*/org\.eclipse\.ui\.(ide\.showInSystemExplorer|ide\.configure.*|navigator\.resources\.(nested\..*|GoInto.*)|navigate\.showIn.*)"/>
  </extension>
</plugin>
