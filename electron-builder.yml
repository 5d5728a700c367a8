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
  - dist/web/**
npmRebuild: false
# Not extraFiles: a stray file in Contents/ breaks signing on macOS.
extraResources:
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
  # The app has no cookies, and with this on an unsigned macOS build asks for the Keychain.
  enableCookieEncryption: false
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
  # build/pack.ts takes the space out of the product's name on Linux. The menu and the window keep it.
  desktop:
    entry:
      Name: Huffman Workbench
      StartupWMClass: Huffman Workbench

appImage:
  # The default is --no-sandbox.
  executableArgs: []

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
