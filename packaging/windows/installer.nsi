; The installer, for one user and without an administrator. packaging/windows/build defines VERSION, WORK and OUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib

!include LogicLib.nsh
!include MUI2.nsh

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Shopbench"

Name "Shopbench"
BrandingText "Shopbench ${VERSION}"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\Shopbench"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Shopbench"
VIAddVersionKey FileDescription "Shopbench Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT licence"

!define MUI_ICON shopbench.ico
!define MUI_UNICON shopbench.ico
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "$INSTDIR\Shopbench.exe"
!define MUI_WELCOMEFINISHPAGE_BITMAP panel.bmp
!define MUI_DIRECTORYPAGE_TEXT_TOP "Shopbench is installed for you alone, and needs no administrator."
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Shopbench will be removed from this folder. Your projects, settings and unsaved work stay."
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A program that runs cannot be opened for writing.
!macro AwaitClosing PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Shopbench is still running. Save your work and close it first." /SD IDCANCEL IDRETRY +2
    Abort "Shopbench is still running."
  ${Loop}
!macroend

!macro AwaitClosingIn FOLDER
  !insertmacro AwaitClosing "${FOLDER}\Shopbench.exe"
  !insertmacro AwaitClosing "${FOLDER}\bin\shopbench.exe"
!macroend

!macro ChangePath ACTION
  InitPluginsDir
  File "/oname=$PLUGINSDIR\user-path.exe" "${WORK}/user-path.exe"
  ExecWait '"$PLUGINSDIR\user-path.exe" ${ACTION} "$INSTDIR\bin"'
!macroend

!macro AddKind KIND TITLE
  WriteRegStr HKCU "${CLASSES}\${KIND}" "" "${TITLE}"
  WriteRegStr HKCU "${CLASSES}\${KIND}\DefaultIcon" "" "$INSTDIR\Shopbench.exe,0"
  WriteRegStr HKCU "${CLASSES}\${KIND}\shell\open\command" "" '"$INSTDIR\Shopbench.exe" "%1"'
!macroend

!macro Offer ENDING KIND
  WriteRegStr HKCU "${CLASSES}\${ENDING}\OpenWithProgids" "${KIND}" ""
!macroend

; Whatever other programs have written there stays.
!macro Withdraw ENDING KIND
  DeleteRegValue HKCU "${CLASSES}\${ENDING}\OpenWithProgids" "${KIND}"
  DeleteRegKey /ifnosubkeys /ifnovalues HKCU "${CLASSES}\${ENDING}\OpenWithProgids"
  ReadRegStr $0 HKCU "${CLASSES}\${ENDING}" ""
  ${If} $0 == "${KIND}"
    DeleteRegValue HKCU "${CLASSES}\${ENDING}" ""
  ${EndIf}
  DeleteRegKey /ifnosubkeys /ifnovalues HKCU "${CLASSES}\${ENDING}"
  DeleteRegKey HKCU "${CLASSES}\${KIND}"
!macroend

!macro ForEachEnding ACTION
  !insertmacro ${ACTION} .shop Shopbench.Project
  !insertmacro ${ACTION} .lesson Shopbench.Lesson
  !insertmacro ${ACTION} .xlsx Shopbench.Table
  !insertmacro ${ACTION} .xls Shopbench.Table
  !insertmacro ${ACTION} .csv Shopbench.Table
!macroend

!macro TellExplorer
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section "Shopbench, with a Start menu entry"
  SectionIn RO
  ; An earlier release goes first, so that none of its libraries stays behind.
  ReadRegStr $1 HKCU "${ENTRY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\Uninstall.exe"
    !insertmacro AwaitClosingIn $1
    ExecWait '"$1\Uninstall.exe" /S _?=$1'
    Delete "$1\Uninstall.exe"
    RMDir $1
  ${EndIf}

  SetOutPath $INSTDIR
  File /r "${WORK}/Shopbench/*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  SetOutPath $DOCUMENTS
  CreateShortcut "$SMPROGRAMS\Shopbench.lnk" "$INSTDIR\Shopbench.exe"

  WriteRegStr HKCU "${ENTRY}" DisplayName "Shopbench"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\Shopbench.exe"
  WriteRegStr HKCU "${ENTRY}" Publisher "Shopbench"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
SectionEnd

; Spreadsheets only get Shopbench under "Open with".
Section "Open .shop and .lesson files"
  !insertmacro AddKind Shopbench.Project "Shopbench project"
  !insertmacro AddKind Shopbench.Lesson "Shopbench lesson"
  !insertmacro AddKind Shopbench.Table "Spreadsheet"
  !insertmacro ForEachEnding Offer
  WriteRegStr HKCU "${CLASSES}\.shop" "" Shopbench.Project
  WriteRegStr HKCU "${CLASSES}\.lesson" "" Shopbench.Lesson
  !insertmacro TellExplorer
SectionEnd

Section "The shopbench command, on the PATH"
  !insertmacro ChangePath add
SectionEnd

Section Uninstall
  !insertmacro AwaitClosingIn $INSTDIR
  !insertmacro ChangePath remove
  !insertmacro ForEachEnding Withdraw
  !insertmacro TellExplorer
  Delete "$SMPROGRAMS\Shopbench.lnk"
  DeleteRegKey HKCU "${ENTRY}"
  ; File by file, so that whatever a user has saved in the folder stays.
  !include "${WORK}/removals.nsh"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir $INSTDIR
SectionEnd
