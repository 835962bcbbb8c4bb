include(CMakePackageConfigHelpers)

# The library: one header, and the files for find_package(gramstep).
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gramstep)
install(TARGETS gramstep-core EXPORT gramstep COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT gramstep NAMESPACE gramstep:: FILE gramstepConfig.cmake DESTINATION ${config_folder} COMPONENT library)
write_basic_package_version_file(gramstepConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/gramstepConfigVersion.cmake DESTINATION ${config_folder} COMPONENT library)

if(NOT GRAMSTEP_APPS)
    return()
endif()

# The programs. Examples and translations are compiled into them.
set(id app.gramstep.Gramstep)
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS gramstep gramstep-cli COMPONENT programs)
if(TARGET gramstep-draw)
    install(TARGETS gramstep-draw DESTINATION libexec/gramstep COMPONENT programs)
endif()
install(DIRECTORY docs/ TYPE DOC COMPONENT programs REGEX "(\\.gif|\\.sh|architecture\\.md|library\\.md)$" EXCLUDE)
if(UNIX AND NOT APPLE)
    install(FILES resources/linux/${id}.desktop DESTINATION ${data}/applications COMPONENT programs)
    install(FILES resources/linux/${id}.metainfo.xml DESTINATION ${data}/metainfo COMPONENT programs)
    install(FILES resources/linux/${id}.xml DESTINATION ${data}/mime/packages COMPONENT programs)
    install(FILES resources/linux/gramstep.svg RENAME ${id}.svg DESTINATION ${data}/icons/hicolor/scalable/apps
            COMPONENT programs)
    install(FILES resources/linux/gramstep.1 resources/linux/gramstep-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
            COMPONENT programs)
endif()

set(CPACK_PACKAGE_CONTACT "The Gramstep project")
set(CPACK_PACKAGE_DESCRIPTION "Gramstep converts a grammar to Chomsky or Greibach normal form one step at a time,
and teaches parsing, ambiguity, pumping and finite automata in the same way.
It speaks English, Spanish and Portuguese, and exports PDF, LaTeX and HTML.")
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} gramstep programs /)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-translations-l10n, graphviz, fonts-inter, fonts-stix, fonts-dejavu-core")
include(CPack)
