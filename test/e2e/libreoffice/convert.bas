' Runs inside LibreOffice. It converts each workbook that appears in "waiting", until that folder is removed.
' A workbook is named ID.RECALCULATION.FORMAT.xlsx. Its result appears in "done" as ID, or the reason for none as ID.failed.

Const XLSX = "Calc MS Excel 2007 XML"

Sub Serve
  folder = ConvertToURL(Environ("LOANPLAN_OFFICE")) & "/"
  Do While FileExists(folder & "waiting")
    fileName = Dir(folder & "waiting/*.xlsx")
    If fileName = "" Then Wait 25
    Do While fileName <> ""
      Convert folder, fileName
      fileName = Dir()
    Loop
  Loop
  StarDesktop.terminate()
End Sub

Sub Convert(folder, fileName)
  parts = Split(fileName, ".")
  result = folder & "done/" & parts(0)
  On Error GoTo Failed
  Name folder & "waiting/" & fileName As folder & fileName
  Configure "Load", "OOXMLRecalcMode", IIf(parts(1) = "never", 1, 0)
  ' On several threads, a full recalculation can read stale cells where columns feed each other row by row.
  Configure "Calculation", "UseThreadedCalculationForFormulaGroups", parts(1) = "threaded"

  ' Loaded this way it gets no window, which would take longer than a small sheet does.
  workbook = CreateUnoService("com.sun.star.sheet.SpreadsheetDocument")
  workbook.load(Array(Setting("URL", folder & fileName), Setting("FilterName", XLSX)))
  filterName = IIf(parts(2) = "pdf", "calc_pdf_Export", XLSX)
  workbook.storeToURL(result & ".part", Array(Setting("FilterName", filterName)))
  workbook.close(True)
  Kill folder & fileName
  Name result & ".part" As result
  Exit Sub

Failed:
  Open result & ".why" For Output As #1
  Print #1, Error$
  Close #1
  Name result & ".why" As result & ".failed"
End Sub

Sub Configure(group, key, value)
  provider = CreateUnoService("com.sun.star.configuration.ConfigurationProvider")
  path = Setting("nodepath", "/org.openoffice.Office.Calc/Formula/" & group)
  node = provider.createInstanceWithArguments("com.sun.star.configuration.ConfigurationUpdateAccess", Array(path))
  If node.getByName(key) = value Then Exit Sub
  node.replaceByName(key, value)
  node.commitChanges()
End Sub

Function Setting(key, value)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = key
  pair.Value = value
  Setting = pair
End Function
