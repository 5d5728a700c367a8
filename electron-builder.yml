appId: org.huffmanworkbench.app
productName: Huffman Workbench
copyright: Copyright © 2026 Huffman Workbench maintainers
directories:
  output: release
  buildResources: build
icon: build/icon.png

# Everything is bundled, so the archive needs no node_modules and nothing to rebuild.
files:
  - dist/app/**
npmRebuild: false
extraFiles:
  - from: LICENSE
    to: LICENSE.txt

fileAssociations:
  - ext: huf
    name: Huffman archive
    description: Huffman Workbench compressed file
    mimeType: application/x-huf
    role: Viewer

electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping fuses breaks the signature without which Apple silicon will not start an unsigned build.
  resetAdHocDarwinSignature: true

linux:
  executableName: huffman-workbench
  target: [AppImage, deb]
  category: Utility;Compression;Education
  synopsis: See, check and use Huffman coding
  maintainer: Huffman Workbench maintainers

win:
  target: nsis

nsis:
  oneClick: false
  # electron-builder registers file associations only for a machine-wide install.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.utilities
