<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <context>
    <name>Isohyet</name>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Median polish</source>
      <translation>Pulido de medianas</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Neural network</source>
      <translation>Red neuronal</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Circular kriging (wind and wave direction)</source>
      <translation>Kriging circular (dirección del viento y del oleaje)</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>wind, waves, current, direction, angle, arrows, vector, wind rose, cosineogram, interpolate</source>
      <translation>viento, oleaje, corriente, dirección, ángulo, flechas, vector, rosa de los vientos, cosenograma, interpolar</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Maps a direction measured at stations, with its error and a layer of arrows.</source>
      <translation>Genera el mapa de una dirección medida en estaciones, con su error y una capa de flechas.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>It works on the circle, so halfway between 350° and 10° is 0°, not 180°. Where nearby winds oppose each other, the error is large.</source>
      <translation>Trabaja sobre el círculo, así que el punto medio entre 350° y 10° es 0°, no 180°. Donde los vientos cercanos se oponen, el error es grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Directions are clockwise from true north. Add the speed field, so that calms are left out and the speed is mapped too.</source>
      <translation>Las direcciones se miden en sentido horario desde el norte verdadero. Agregue el campo de velocidad para excluir las calmas y obtener también el mapa de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Direction field</source>
      <translation>Campo de dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Clockwise from true north, or compass points such as NNE. 0 and 360 are the same, and the codes 990 and 999 count as missing.</source>
      <translation>En sentido horario desde el norte verdadero, o rumbos como NNE. 0 y 360 son lo mismo, y los códigos 990 y 999 cuentan como faltantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Speed field</source>
      <translation>Campo de velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>In any units. Calm stations are left out of the directions, but count in the speed.</source>
      <translation>En cualquier unidad. Las estaciones en calma se excluyen de las direcciones, pero cuentan para la velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Directions are given as</source>
      <translation>Las direcciones indican</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Arrows always point the way the flow goes. All other outputs keep the input's convention.</source>
      <translation>Las flechas siempre apuntan hacia donde va el flujo. Las demás salidas conservan la convención de la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Where it comes from (wind, waves)</source>
      <translation>De dónde viene (viento, oleaje)</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Where it goes towards (currents)</source>
      <translation>Hacia dónde va (corrientes)</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Polygons that the map is cut to.</source>
      <translation>Polígonos con los que se recorta el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>A broad turning of the flow, removed before kriging. Automatic picks by cross-validation.</source>
      <translation>Un giro amplio del flujo, que se resta antes del kriging. La opción automática elige por validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Cosineogram model</source>
      <translation>Modelo de cosenograma</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Automatic fits all three, and blends them by how well each explains the directions.</source>
      <translation>La opción automática ajusta los tres y los combina según lo bien que cada uno explica las direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Number of neighbours</source>
      <translation>Número de vecinos</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>The nearest stations behind each estimate; 0 is all. Blank: all up to 600 stations, else 32.</source>
      <translation>Las estaciones más cercanas que usa cada estimación; 0 es todas. En blanco: todas hasta 600 estaciones; si hay más, 32.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Units of the directions</source>
      <translation>Unidades de las direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Directions and errors come back in the same units. Hours suit a time of day, such as the rain's peak.</source>
      <translation>Las direcciones y los errores se entregan en las mismas unidades. Las horas sirven para un momento del día, como el máximo de la lluvia.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Degrees</source>
      <translation>Grados</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Radians</source>
      <translation>Radianes</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Hours (24 to a turn)</source>
      <translation>Horas (24 por vuelta)</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Axial data (10° and 190° are the same)</source>
      <translation>Datos axiales (10° y 190° son lo mismo)</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>For orientations that have no head or tail, such as dune crests or tidal axes.</source>
      <translation>Para orientaciones sin sentido definido, como crestas de dunas o ejes de marea.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Highest calm speed</source>
      <translation>Velocidad máxima de calma</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Stations at or below this speed have no direction. It needs the speed field.</source>
      <translation>Las estaciones con esta velocidad o menos no tienen dirección. Requiere el campo de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Arrows along the map's longer side</source>
      <translation>Flechas en el lado mayor del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>The arrows stand on a regular grid over the map.</source>
      <translation>Las flechas se ubican en una malla regular sobre el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>The estimate at each cell's centre.</source>
      <translation>La estimación en el centro de cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>About 95% of true directions lie within two standard errors. At 87°, any direction is possible.</source>
      <translation>Cerca del 95% de las direcciones reales queda a menos de dos errores estándar. Con 87°, cualquier dirección es posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Arrows</source>
      <translation>Flechas</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Points drawn as arrows, with the fields direction, std_error, heading, rotation and any speed.</source>
      <translation>Puntos dibujados como flechas, con los campos direction, std_error, heading, rotation y, si hay velocidad, speed.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>The kriged speed, calms included. It needs the speed field.</source>
      <translation>La velocidad estimada por kriging, incluidas las calmas. Requiere el campo de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>Predictions at the targets</source>
      <translation>Predicciones en los puntos de destino</translation>
    </message>
    <message>
      <location filename="../algorithms/circularkriging.py" />
      <source>The target points with prediction and std_error; with a speed field, also speed and speed_error.</source>
      <translation>Los puntos de destino con prediction y std_error; con un campo de velocidad, también speed y speed_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>DEM from contours, heights and streams</source>
      <translation>MDE a partir de curvas de nivel, alturas y cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>elevation, terrain, topo to raster, ANUDEM, contours, drainage, hydrology, sinks, DTM</source>
      <translation>elevación, terreno, de topo a ráster, ANUDEM, curvas de nivel, drenaje, hidrología, sumideros, MDT</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Builds a digital elevation model (DEM) that drains, from contours, spot heights, streams and lakes.</source>
      <translation>Construye un modelo digital de elevación (MDE) que drena, a partir de curvas de nivel, puntos acotados, cauces y lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Contours or spot heights are enough. The layers may be in different CRSs; the DEM takes that of the contours, or else of the spot heights. All heights must be in the same unit.</source>
      <translation>Bastan curvas de nivel o puntos acotados. Las capas pueden tener distintos SRC; el MDE toma el de las curvas de nivel o, en su defecto, el de los puntos acotados. Todas las alturas deben estar en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Pits that the data do not support are drained while the surface is fitted. Those that remain are listed, and so are likely errors in the data, such as a mislabelled contour or a reversed stream.</source>
      <translation>Las depresiones que los datos no respaldan se drenan mientras se ajusta la superficie. Se listan las que quedan y también los errores probables de los datos, como una curva de nivel mal acotada o un cauce invertido.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Enforce drainage</source>
      <translation>Imponer el drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Drains spurious pits. Turn it off for karst, dunes or the sea bed; streams and lakes still hold.</source>
      <translation>Drena las depresiones espurias. Desactívelo para karst, dunas o el fondo marino; los cauces y los lagos se siguen respetando.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Polygons, such as a basin. The DEM is cut to them, and water may leave at their edge.</source>
      <translation>Polígonos, como una cuenca. El MDE se recorta con ellos y el agua puede salir por su borde.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The area to map. Left blank, it covers the mask, or else the heights.</source>
      <translation>El área del mapa. En blanco, cubre la máscara o, en su defecto, las alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Left blank, heights come from the Z coordinates, or else from a field with a name like “elev”.</source>
      <translation>En blanco, las alturas se toman de las coordenadas Z o, en su defecto, de un campo con un nombre como “elev”.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Lines of equal height. The interval is detected, and it need not be the same everywhere.</source>
      <translation>Líneas de igual altura. La equidistancia se detecta y no tiene que ser la misma en todas partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Points of known height, such as summits, survey points or soundings.</source>
      <translation>Puntos de altura conocida, como cumbres, puntos de levantamiento o sondeos.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Single lines drawn downstream. They overrule the heights; one drawn uphill is reversed and reported.</source>
      <translation>Líneas simples trazadas aguas abajo. Prevalecen sobre las alturas; la que esté trazada cuesta arriba se invierte y se informa.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Contours</source>
      <translation>Curvas de nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Height field of the contours</source>
      <translation>Campo de altura de las curvas de nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Spot heights</source>
      <translation>Puntos acotados</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Height field of the spot heights</source>
      <translation>Campo de altura de los puntos acotados</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Streams</source>
      <translation>Cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Lakes</source>
      <translation>Lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Polygons of standing water. Each is made level.</source>
      <translation>Polígonos de agua quieta. Cada uno queda horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Left blank, Z coordinates are used if there are any. A height that is not given is estimated.</source>
      <translation>En blanco, se usan las coordenadas Z si las hay. La altura que no se indique se estima.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The lowest points of real closed depressions. They are kept, and water may end in them.</source>
      <translation>Los puntos más bajos de depresiones cerradas reales. Se conservan y el agua puede terminar en ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Height field of the lakes</source>
      <translation>Campo de altura de los lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Known sinks</source>
      <translation>Sumideros conocidos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Height field of the known sinks</source>
      <translation>Campo de altura de los sumideros conocidos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Sets the default tolerances. Blank: the commonest step between the contours or, without contours, the usual difference between neighbouring spot heights.</source>
      <translation>Fija las tolerancias predeterminadas. En blanco: el paso más común entre las curvas de nivel o, sin ellas, la diferencia habitual entre puntos acotados vecinos.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Heights that block drainage by less than this give way. Blank: half the contour interval.</source>
      <translation>Las alturas que bloquean el drenaje por menos que este valor ceden. En blanco: la mitad de la equidistancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>No higher barrier is cut to drain a pit. Blank: twice the interval or twice tolerance 1, if larger.</source>
      <translation>No se corta ninguna barrera más alta para drenar una depresión. En blanco: el doble de la equidistancia o el doble de la tolerancia 1, si es mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>A height that a stream overrules by more than this is reported. Blank: the contour interval.</source>
      <translation>Se informa toda altura que un cauce altere en más que este valor. En blanco: la equidistancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Contour interval</source>
      <translation>Equidistancia de las curvas de nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Tolerance 1: accuracy of the heights</source>
      <translation>Tolerancia 1: exactitud de las alturas</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Tolerance 2: highest barrier to cut</source>
      <translation>Tolerancia 2: barrera más alta que se corta</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Tolerance 3: conflict with a stream</source>
      <translation>Tolerancia 3: conflicto con un cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Above 1 the surface is smoother and follows the data less closely; below 1, the reverse.</source>
      <translation>Por encima de 1, la superficie es más suave y se ciñe menos a los datos; por debajo de 1, al revés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>More tension overshoots less, but flattens summits and valley floors.</source>
      <translation>Más tensión reduce las oscilaciones, pero aplana las cumbres y los fondos de valle.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The standard deviation of random errors in the heights. The surface misses the data by about as much.</source>
      <translation>La desviación estándar de los errores aleatorios de las alturas. La superficie se aparta de los datos en una cantidad similar.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The most rounds of draining and smoothing at each resolution.</source>
      <translation>El máximo de rondas de drenaje y suavizado en cada resolución.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Allows a summit only at a spot height or where a closed contour shows one.</source>
      <translation>Permite una cumbre solo en un punto acotado o donde la indique una curva de nivel cerrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Roughness penalty</source>
      <translation>Penalización de la rugosidad</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Tension</source>
      <translation>Tensión</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Vertical standard error</source>
      <translation>Error estándar vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Lowest height</source>
      <translation>Altura mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>No cell is lower. Water that reaches it has drained, as at sea.</source>
      <translation>Ninguna celda queda más baja. El agua que la alcanza se considera drenada, como en el mar.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Highest height</source>
      <translation>Altura máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>No cell is higher.</source>
      <translation>Ninguna celda queda más alta.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Summits only at given heights</source>
      <translation>Cumbres solo en las alturas dadas</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The depressions that remain, with the height of each and its depth below the point where it spills.</source>
      <translation>Las depresiones que quedan, con la altura de cada una y su profundidad bajo el punto de desborde.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The lines that were made to descend: the given streams, and the paths that drain pits.</source>
      <translation>Las líneas a las que se impuso el descenso: los cauces dados y los trayectos que drenan depresiones.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Places to check: large residuals, conflicts with streams, crossing or mislabelled contours, reversed or looping streams, and missing heights.</source>
      <translation>Lugares por revisar: residuos grandes, conflictos con cauces, curvas de nivel cruzadas o mal acotadas, cauces invertidos o en bucle y alturas faltantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>The height at each cell's centre.</source>
      <translation>La altura en el centro de cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Remaining sinks</source>
      <translation>Sumideros restantes</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Drainage lines</source>
      <translation>Líneas de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Large residuals and data problems</source>
      <translation>Residuos grandes y problemas de los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Root mean square of the given heights minus the DEM</source>
      <translation>Raíz de la media cuadrática de las alturas dadas menos el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Number of remaining sinks, apart from the known ones</source>
      <translation>Número de sumideros restantes, sin contar los conocidos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Number of large residuals and data problems</source>
      <translation>Número de residuos grandes y problemas de los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/dem.py" />
      <source>Contour interval used</source>
      <translation>Equidistancia usada</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Fill gaps in station records</source>
      <translation>Completar datos faltantes de estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>missing data, gaps, fill, impute, complete, series, records, quality control, daily, monthly</source>
      <translation>datos faltantes, vacíos, rellenar, imputar, completar, series, registros, control de calidad, diario, mensual</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Completes a table of station records, and gives each estimate its method and standard error.</source>
      <translation>Completa una tabla de registros de estaciones y da a cada estimación su método y su error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Inverse distance, kriging and the covariance learned from the stations' history compete by cross-validation, for each variable and date. Observed values come out unchanged, and those far from their own estimate are listed.</source>
      <translation>La distancia inversa, el kriging y la covarianza aprendida del historial de las estaciones compiten por validación cruzada, para cada variable y fecha. Los valores observados salen sin cambios, y se listan los que quedan lejos de su propia estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Give the stations and a series table, which may be hourly, daily or monthly. For a single day held in the station layer, leave the table blank and choose that layer's fields. Elevation helps with temperature.</source>
      <translation>Indique las estaciones y una tabla de series, que puede ser horaria, diaria o mensual. Para un solo día guardado en la capa de estaciones, deje la tabla en blanco y elija los campos de esa capa. La elevación ayuda con la temperatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Fields of the series to fill</source>
      <translation>Campos de la serie que se completarán</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Left blank, every numeric field of a long table, or every station of a wide one.</source>
      <translation>En blanco, todos los campos numéricos de una tabla larga o todas las estaciones de una ancha.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Or, with no series, fields of the stations to fill</source>
      <translation>O bien, sin serie, campos de las estaciones que se completarán</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>For a single day's report held in the station layer.</source>
      <translation>Para el reporte de un solo día guardado en la capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Elevation or other covariate fields</source>
      <translation>Campos de elevación u otras covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Fields of the stations that help explain the values. With covariate rasters, give one field for each.</source>
      <translation>Campos de las estaciones que ayudan a explicar los valores. Con rásteres de covariables, indique un campo por cada uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Fill only inside each station's period of record</source>
      <translation>Completar solo dentro del período de registro de cada estación</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Dates before a station's first value of a variable, or after its last, stay empty.</source>
      <translation>Las fechas anteriores al primer valor de una variable en una estación, o posteriores al último, quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Fields that hold directions</source>
      <translation>Campos que contienen direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Filled on the circle, whatever the other fields are. Names such as wind_dir need not be listed.</source>
      <translation>Se completan sobre el círculo, sean lo que sean los demás campos. No hace falta listar nombres como wind_dir.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>A point layer in any CRS. A station with no values is filled too.</source>
      <translation>Una capa de puntos en cualquier SRC. Una estación sin valores también se completa.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Filled records</source>
      <translation>Registros completados</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>A row per station and date. Each field f comes with f_method and f_error, its standard error; a wide table's field is named value. With no series, it is the station layer with those fields.</source>
      <translation>Una fila por estación y fecha. Cada campo f va con f_method y f_error, su error estándar; el campo de una tabla ancha se llama value. Sin serie, es la capa de estaciones con esos campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Filled records, a column per station</source>
      <translation>Registros completados, una columna por estación</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>A row per date, and with several fields a row per field and date. It has only the values.</source>
      <translation>Una fila por fecha y, con varios campos, una fila por campo y fecha. Solo contiene los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Suspect observations</source>
      <translation>Observaciones sospechosas</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Every observation that lies far from its own cross-validated estimate, worst first in each field.</source>
      <translation>Todas las observaciones que quedan lejos de su propia estimación por validación cruzada, con las peores primero en cada campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Gaps filled</source>
      <translation>Datos faltantes completados</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Gaps left empty</source>
      <translation>Datos faltantes sin completar</translation>
    </message>
    <message>
      <location filename="../algorithms/fillgaps.py" />
      <source>Expected mean absolute error of the filled values</source>
      <translation>Error absoluto medio esperado de los valores completados</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Interpolation</source>
      <translation>Interpolación</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Station data</source>
      <translation>Datos de estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Networks and zones</source>
      <translation>Redes y zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Simulation and experiments</source>
      <translation>Simulación y experimentos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>Isohyet needs the Python library {library}, which this QGIS lacks. On Windows, add python3-{library} in the OSGeo4W installer. On Debian or Ubuntu, run: sudo apt install python3-{library}. Elsewhere, install it with the pip of QGIS's own Python. Then restart QGIS.</source>
      <translation>Isohyet necesita la biblioteca de Python {library}, que falta en este QGIS. En Windows, agregue python3-{library} con el instalador OSGeo4W. En Debian o Ubuntu, ejecute: sudo apt install python3-{library}. En otros sistemas, instálela con el pip del Python de QGIS. Luego reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>The computer ran out of memory. Use a larger cell size, a smaller area or fewer stations.</source>
      <translation>El equipo se quedó sin memoria. Use celdas más grandes, un área menor o menos estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/algorithm.py" />
      <source>A file could not be read or written ({reason}). Check the path and the free space, and close any program that has the file open.</source>
      <translation>No se pudo leer o escribir un archivo ({reason}). Revise la ruta y el espacio libre, y cierre cualquier programa que lo tenga abierto.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>The layer could not be styled: {reason}</source>
      <translation>No se pudo aplicar el estilo a la capa: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>“{path}” is a folder, an input or another output of this run. Give “{name}” a file of its own.</source>
      <translation>“{path}” es una carpeta, una entrada u otra salida de esta ejecución. Asigne a “{name}” un archivo propio.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>“{name}” must be saved to a file. Give a file path.</source>
      <translation>“{name}” debe guardarse en un archivo. Indique la ruta de uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>“{name}” is not a finite number. Correct it, or leave it blank.</source>
      <translation>“{name}” no es un número finito. Corríjalo o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>“{name}” could not be opened. Check the path and the kind of layer.</source>
      <translation>No se pudo abrir “{name}”. Revise la ruta y el tipo de capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Fuzzy clustering</source>
      <translation>Agrupamiento difuso</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>zones, regions, climate, risk, classify, cluster, fanny, c-means, membership, silhouette, series</source>
      <translation>zonas, regiones, clima, riesgo, clasificar, grupo, conglomerados, clúster, fanny, c-medias, pertenencia, silueta, series</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Finds climate and risk zones, and the stations that lie between them.</source>
      <translation>Encuentra zonas climáticas y de riesgo, y las estaciones que quedan entre ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Each feature gets a membership of every cluster, from 0 to 1. A layer and some fields are enough: the number of clusters is chosen from the data, and the report shows why.</source>
      <translation>Cada objeto espacial recibe una pertenencia a cada grupo, de 0 a 1. Bastan una capa y algunos campos: el número de grupos se elige a partir de los datos, y el informe muestra por qué.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>For more compact zones, give a spatial weight. To compare stations by their whole records, give a series table under the advanced parameters.</source>
      <translation>Para obtener zonas más compactas, indique un peso espacial. Para comparar las estaciones por sus registros completos, indique una tabla de series en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Features</source>
      <translation>Objetos espaciales</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Stations, districts or any other vector layer or table.</source>
      <translation>Estaciones, distritos o cualquier otra capa vectorial o tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Fields to cluster on</source>
      <translation>Campos para agrupar</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>A feature that lacks any of them gets no cluster. With a series table, they name its fields.</source>
      <translation>Un objeto espacial al que le falte alguno queda sin grupo. Con una tabla de series, designan los campos de esta.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Number of clusters</source>
      <translation>Número de grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Blank: the number with the highest mean silhouette.</source>
      <translation>En blanco: el número con la mayor silueta media.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>FANNY is less swayed by outliers, and takes up to 10,000 features. C-means takes far more.</source>
      <translation>FANNY es menos sensible a los valores atípicos y admite hasta 10 000 objetos espaciales. C-medias admite muchos más.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>FANNY</source>
      <translation>FANNY</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Fuzzy c-means</source>
      <translation>C-medias difuso</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Spatial weight</source>
      <translation>Peso espacial</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Draws neighbours into the same cluster. 0 ignores position, 1 is gentle and 5 is strong.</source>
      <translation>Atrae a los vecinos hacia el mismo grupo. 0 ignora la posición, 1 es suave y 5 es fuerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Polygons that the zone and membership rasters are cut to.</source>
      <translation>Polígonos con los que se recortan los rásteres de zonas y de pertenencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Fuzzifier</source>
      <translation>Exponente de difusión</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Above 1: near 1 the memberships are crisp, and higher they blur. Blank: 1.5 for FANNY and 2 for c-means, lowered if the clusters run together.</source>
      <translation>Mayor que 1: cerca de 1 las pertenencias son nítidas, y con valores mayores se difuminan. En blanco: 1.5 para FANNY y 2 para c-medias, y se reduce si los grupos se confunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Standardise the fields</source>
      <translation>Estandarizar los campos</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Divides each by its standard deviation, so that its unit does not decide its weight.</source>
      <translation>Divide cada uno por su desviación estándar, para que su unidad no determine su peso.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Most clusters to try</source>
      <translation>Máximo de grupos que se prueban</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>The numbers from 2 to this are compared.</source>
      <translation>Se comparan los números desde 2 hasta este.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>How many of the nearest features count as neighbours, for the spatial weight.</source>
      <translation>Cuántos de los objetos espaciales más cercanos cuentan como vecinos, para el peso espacial.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Number of starts</source>
      <translation>Número de inicios</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>The search is made from this many starting points, and the best result is kept.</source>
      <translation>La búsqueda se hace desde este número de puntos de partida, y se conserva el mejor resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Fields of the series to cluster on</source>
      <translation>Campos de las series para agrupar</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>The variables of a long table. Leave it blank for a wide table.</source>
      <translation>Las variables de una tabla larga. Déjelo en blanco para una tabla ancha.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Distance between series</source>
      <translation>Distancia entre series</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Instantaneous compares the values date by date, and longitudinal their changes from date to date.</source>
      <translation>La instantánea compara los valores fecha por fecha, y la longitudinal, sus cambios de una fecha a otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Instantaneous</source>
      <translation>Instantánea</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Longitudinal</source>
      <translation>Longitudinal</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Mixed</source>
      <translation>Mixta</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Share of the instantaneous distance</source>
      <translation>Proporción de la distancia instantánea</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>For the mixed distance: 1 is all instantaneous, and 0 all longitudinal.</source>
      <translation>Para la distancia mixta: 1 es solo instantánea y 0 es solo longitudinal.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Clusters</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>The features with cluster, memberships (u1, u2…), second, ambiguous, silhouette and ambiguity.</source>
      <translation>Los objetos espaciales con cluster, las pertenencias (u1, u2…), second, ambiguous, silhouette y ambiguity.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>The cluster with the highest membership in each cell.</source>
      <translation>El grupo con la mayor pertenencia en cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Memberships</source>
      <translation>Pertenencias</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>A band per cluster. In each cell the bands add up to 1.</source>
      <translation>Una banda por grupo. En cada celda las bandas suman 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Indices by number of clusters</source>
      <translation>Índices por número de grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>A row per number of clusters, with the silhouette and the other measures of its quality.</source>
      <translation>Una fila por número de grupos, con la silueta y las demás medidas de su calidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Mean silhouette</source>
      <translation>Silueta media</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Objective</source>
      <translation>Función objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Ambiguous features</source>
      <translation>Objetos espaciales ambiguos</translation>
    </message>
    <message>
      <location filename="../algorithms/fuzzyclustering.py" />
      <source>Share of neighbouring pairs in one cluster, from 0 to 1</source>
      <translation>Proporción de pares vecinos en un mismo grupo, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Map every date of a series</source>
      <translation>Mapear cada fecha de una serie</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>series, dates, daily, monthly, bands, stack, interpolate, basin, areal rainfall, batch</source>
      <translation>series, fechas, diario, mensual, bandas, pila, interpolar, cuenca, lluvia areal, lote</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Maps one variable on every date of a series, as a raster with a band per date.</source>
      <translation>Mapea una variable en cada fecha de una serie, como un ráster con una banda por fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Each date gets the spatial method that does best in cross-validation, and a band of standard errors. For temperature or mountain rain, add a DEM as a covariate. With a mask, such as a basin, each date also gets its mean and that mean's error.</source>
      <translation>Cada fecha recibe el método espacial con mejor validación cruzada y una banda de errores estándar. Para temperatura o lluvia de montaña, agregue un MDE como covariable. Con una máscara, como una cuenca, cada fecha recibe además su media y el error de esa media.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>The table may have gaps, or be the output of “Fill gaps in station records”.</source>
      <translation>La tabla puede tener datos faltantes o ser la salida de “Completar datos faltantes de estaciones”.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Value field</source>
      <translation>Campo de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>The variable to map. Leave it blank for a wide table.</source>
      <translation>La variable que se mapeará. Déjelo en blanco para una tabla ancha.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>First date</source>
      <translation>Primera fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>As in 2024-01-31, 2024-01 or 2024. Blank: the series' first.</source>
      <translation>Como 2024-01-31, 2024-01 o 2024. En blanco: la primera de la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Last date</source>
      <translation>Última fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>It is included, so 2024 runs to the end of that year. Blank: the series' last.</source>
      <translation>Se incluye, de modo que 2024 llega hasta el final de ese año. En blanco: la última de la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Maps by date</source>
      <translation>Mapas por fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>A band per date, named by it. A date with too few stations has an empty band.</source>
      <translation>Una banda por fecha, con la fecha como nombre. Una fecha con muy pocas estaciones tiene la banda vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Standard errors by date</source>
      <translation>Errores estándar por fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>In the data's units. About 95% of true values lie within two standard errors of the estimate.</source>
      <translation>En las unidades de los datos. Cerca del 95% de los valores verdaderos queda a menos de dos errores estándar de la estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Table of dates and areal means</source>
      <translation>Tabla de fechas y medias areales</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Each date's band, method, stations and mae; with a mask, also areal_mean and areal_mean_error.</source>
      <translation>Los campos band, method, stations y mae de cada fecha; con una máscara, también areal_mean y areal_mean_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>A point per target and date, with the fields date, prediction and std_error.</source>
      <translation>Un punto por destino y fecha, con los campos date, prediction y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Cross-validation</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Each value predicted from the others: observed, prediction, std_error, residual and z_score.</source>
      <translation>Cada valor predicho a partir de los demás: observed, prediction, std_error, residual y z_score.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Mean over the mask, averaged over the dates</source>
      <translation>Media sobre la máscara, promediada entre las fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/gridseries.py" />
      <source>Standard error of a date's mean over the mask, averaged over the dates</source>
      <translation>Error estándar de la media de una fecha sobre la máscara, promediado entre las fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Import stations</source>
      <translation>Importar estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>csv, excel, xlsx, text, table, spreadsheet, coordinates, degrees, minutes, seconds, points, gauges</source>
      <translation>csv, excel, xlsx, texto, tabla, hoja de cálculo, coordenadas, grados, minutos, segundos, puntos, pluviómetros</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Turns a table of stations into a point layer.</source>
      <translation>Convierte una tabla de estaciones en una capa de puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>The file is usually enough: its encoding, separator, decimal mark, header and coordinate columns are found from its content. Coordinates may be decimal degrees, or degrees, minutes and seconds. For metres or feet, set the CRS.</source>
      <translation>Por lo general basta con el archivo: la codificación, el separador de columnas, el separador decimal, el encabezado y las columnas de coordenadas se deducen de su contenido. Las coordenadas pueden ser grados decimales, o grados, minutos y segundos. Para metros o pies, defina el SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Where the file could be read in two ways, the log names the setting that settles it.</source>
      <translation>Si el archivo admite dos lecturas, el registro indica el parámetro que lo resuelve.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.CSV *.TXT *.XLSX);;All files (*.*)</source>
      <translation>Tablas (*.csv *.tsv *.txt *.dat *.xlsx *.CSV *.TXT *.XLSX);;Todos los archivos (*.*)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Station table</source>
      <translation>Tabla de estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>A CSV, TSV, text or XLSX file with a row per station. A title may stand above the header.</source>
      <translation>Un archivo CSV, TSV, de texto o XLSX con una fila por estación. Puede haber un título sobre el encabezado.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>The column's heading. Blank: found by its English, Spanish or Portuguese name.</source>
      <translation>El encabezado de la columna. En blanco: se busca por su nombre en inglés, español o portugués.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>The system that the table's coordinates are in. Blank: longitude and latitude on WGS 84.</source>
      <translation>El sistema en que están las coordenadas de la tabla. En blanco: longitud y latitud en WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Coordinate format</source>
      <translation>Formato de las coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>How to read a coordinate that is one bare number. Those with symbols or letters need no setting.</source>
      <translation>Cómo leer una coordenada que es solo un número. Las que llevan símbolos o letras no requieren ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Decimal degrees</source>
      <translation>Grados decimales</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Packed degrees, minutes and seconds (DDMMSS)</source>
      <translation>Grados, minutos y segundos compactos (GGMMSS)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Packed degrees and minutes (DDMM)</source>
      <translation>Grados y minutos compactos (GGMM)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Minutes and seconds after the point (DD.MMSS)</source>
      <translation>Minutos y segundos después del punto (GG.MMSS)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Plain x and y, in metres or other units</source>
      <translation>X e y planas, en metros u otras unidades</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Hemisphere</source>
      <translation>Hemisferio</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>For the angles that have neither a sign nor a hemisphere letter.</source>
      <translation>Para los ángulos que no tienen signo ni letra de hemisferio.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>North and east</source>
      <translation>Norte y este</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>North and west</source>
      <translation>Norte y oeste</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>South and east</source>
      <translation>Sur y este</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>South and west</source>
      <translation>Sur y oeste</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Settles numbers such as 1.234, where the mark could also group thousands.</source>
      <translation>Resuelve números como 1.234, cuyo separador también podría ser de miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Point (1,234.5)</source>
      <translation>Punto (1,234.5)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Comma (1.234,5)</source>
      <translation>Coma (1.234,5)</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Such as UTF-8, Windows-1250 or cp850. Blank: UTF-8, UTF-16, Latin-1 and Windows-1252 are detected.</source>
      <translation>Por ejemplo, UTF-8, Windows-1250 o cp850. En blanco: se detectan UTF-8, UTF-16, Latin-1 y Windows-1252.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>For a workbook, the sheet's name. Blank: the first with a table.</source>
      <translation>En un libro, el nombre de la hoja. En blanco: la primera que tenga una tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Longitude or x column</source>
      <translation>Columna de longitud o x</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Latitude or y column</source>
      <translation>Columna de latitud o y</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>A point per row, with every column.</source>
      <translation>Un punto por fila, con todas las columnas.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Rows that could not be placed</source>
      <translation>Filas que no se pudieron ubicar</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Those rows as they were written, each with its line in the file and the reason.</source>
      <translation>Esas filas tal como estaban escritas, cada una con su línea en el archivo y el motivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Rows placed</source>
      <translation>Filas ubicadas</translation>
    </message>
    <message>
      <location filename="../algorithms/importstations.py" />
      <source>Rows not placed</source>
      <translation>Filas no ubicadas</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/areal.py" />
      <source>The mean over the mask needs the covariates as rasters, so it was left out.</source>
      <translation>La media sobre la máscara necesita las covariables como rásteres, por lo que se omitió.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/areal.py" />
      <source>Only {share:.0%} of the mask could be predicted, and its mean is of that part.</source>
      <translation>Solo se pudo predecir el {share:.0%} de la máscara, y su media corresponde a esa parte.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/areal.py" />
      <source>Nothing can be predicted inside the mask. Check its CRS, the covariates' cover and the search radius.</source>
      <translation>No se puede predecir nada dentro de la máscara. Revise su SRC, la cobertura de las covariables y el radio de búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/areal.py" />
      <source>Predictions inside the mask grow without limit, as they can with the log transform far from the stations. Use a mask nearer the stations, or another transform.</source>
      <translation>Las predicciones dentro de la máscara crecen sin límite, como puede ocurrir con la transformación logarítmica lejos de las estaciones. Use una máscara más cercana a las estaciones u otra transformación.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/circularkriging.py" />
      <source>“{name}” needs the speed field. Give it, or skip that output.</source>
      <translation>“{name}” requiere el campo de velocidad. Indíquelo u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/circularkriging.py" />
      <source>Cross-validation on {count} stations: mean angle error {mae:.4g}, and {share:.0%} inside their 95% interval.</source>
      <translation>Validación cruzada con {count} estaciones: error angular medio de {mae:.4g} y {share:.0%} dentro de su intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/circularkriging.py" />
      <source>No cell has a station within the search radius, which is in metres. Use a larger one.</source>
      <translation>Ninguna celda tiene una estación dentro del radio de búsqueda, que se da en metros. Use uno mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/circularkriging.py" />
      <source>No arrow falls inside the mask and the search radius. Ask for more arrows.</source>
      <translation>Ninguna flecha cae dentro de la máscara y del radio de búsqueda. Pida más flechas.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/dem.py" />
      <source>Given stream</source>
      <translation>Cauce dado</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/dem.py" />
      <source>Reversed stream</source>
      <translation>Cauce invertido</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/dem.py" />
      <source>Path that drains a pit</source>
      <translation>Trayecto que drena una depresión</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Gaps filled in “{field}”: {count} of {gaps}.</source>
      <translation>Datos faltantes completados en “{field}”: {count} de {gaps}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Values of “{field}” so far from all the others of their date that they inform no estimate: {count}. They come out unchanged. Correct or delete them at: {examples}.</source>
      <translation>Valores de “{field}” tan alejados de todos los demás de su fecha que no intervienen en ninguna estimación: {count}. Salen sin cambios. Corríjalos o elimínelos en: {examples}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Gaps in “{field}” left empty because too few stations have a value: {count}. Add stations, or see “{name}”.</source>
      <translation>Datos faltantes de “{field}” sin completar porque muy pocas estaciones tienen valor: {count}. Agregue estaciones o vea “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Dates left incomplete in “{field}”: {count}. They are: {dates}.</source>
      <translation>Fechas que quedaron incompletas en “{field}”: {count}. Son: {dates}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Stations with no value of “{field}” at all, estimated from their position alone: {count}. They are: {ids}.</source>
      <translation>Estaciones sin ningún valor de “{field}”, estimadas solo por su posición: {count}. Son: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fillgaps.py" />
      <source>Left empty</source>
      <translation>Sin completar</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fuzzyclustering.py" />
      <source>The features have no geometry, so there are no zones to map. Skip the raster outputs.</source>
      <translation>Los objetos espaciales no tienen geometría, por lo que no hay zonas que cartografiar. Omita las salidas ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fuzzyclustering.py" />
      <source>With two clusters no top membership is under 0.5, so no feature is marked ambiguous. Those between the two have an “ambiguity” near 1.</source>
      <translation>Con dos grupos, la mayor pertenencia nunca es menor que 0.5, por lo que ningún objeto espacial se marca como ambiguo. Los que quedan entre ambos tienen un valor de “ambiguity” cercano a 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fuzzyclustering.py" />
      <source>Mean silhouette by number of clusters: {scores}.</source>
      <translation>Silueta media por número de grupos: {scores}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fuzzyclustering.py" />
      <source>{clusters} clusters, with fuzzifier {fuzzifier:g}: objective {objective:.7g}, mean silhouette {silhouette:.3f}, ambiguous features: {ambiguous}.</source>
      <translation>{clusters} grupos, con exponente de difusión {fuzzifier:g}: función objetivo {objective:.7g}, silueta media {silhouette:.3f}, objetos espaciales ambiguos: {ambiguous}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/fuzzyclustering.py" />
      <source>Features that are alone or nearly alone in their cluster: {count}. Check them for wrong values, units or dates: {features}.</source>
      <translation>Objetos espaciales que están solos o casi solos en su grupo: {count}. Revise si tienen valores, unidades o fechas erróneos: {features}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/gridseries.py" />
      <source>Values that are estimates from filling gaps: {count}. The maps pass through them, but the methods, scores and standard errors rest on the observed values alone.</source>
      <translation>Valores que son estimaciones de datos faltantes: {count}. Los mapas pasan por ellos, pero los métodos, los indicadores y los errores estándar se basan solo en los valores observados.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/gridseries.py" />
      <source>The series has several variables. Choose one in “{name}”: {known}.</source>
      <translation>La serie tiene varias variables. Elija una en “{name}”: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/gridseries.py" />
      <source>No date of the series lies in the chosen period. It runs from {first} to {last}: correct the first and last dates.</source>
      <translation>Ninguna fecha de la serie cae en el período elegido. La serie va de {first} a {last}: corrija la primera y la última fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/gridseries.py" />
      <source>The raster would have {dates:,} bands of {cells:,} cells, and the limits are {bands:,} bands and {limit:,} cells in all. Use a shorter period or a larger cell size.</source>
      <translation>El ráster tendría {dates} bandas de {cells} celdas, y los límites son {bands} bandas y {limit} celdas en total. Use un período más corto o un tamaño de celda mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/gridseries.py" />
      <source>Dates left empty because too few stations have a value: {count}. They are: {dates}.</source>
      <translation>Fechas que quedaron vacías porque muy pocas estaciones tienen valor: {count}. Son: {dates}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>“{name}” has a header but no rows. Choose a file with a row per station.</source>
      <translation>“{name}” tiene encabezado, pero no filas. Elija un archivo con una fila por estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>“{crs}” is not a known CRS. Give a code such as EPSG:32718.</source>
      <translation>“{crs}” no es un SRC conocido. Indique un código como EPSG:32718.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>No CRS was given, so the coordinates are taken as longitude and latitude on WGS 84.</source>
      <translation>No se indicó un SRC, por lo que las coordenadas se toman como longitud y latitud en WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>The coordinates are in “{x}” and “{y}”.</source>
      <translation>Las coordenadas están en “{x}” y “{y}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>it has more cells than the header, so a cell may hold the separator</source>
      <translation>tiene más celdas que el encabezado, por lo que alguna celda puede contener el separador</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Plain x and y cannot be in a CRS of degrees. Choose their projection, or leave “CRS” blank.</source>
      <translation>Las x e y planas no pueden estar en un SRC en grados. Elija su proyección, o deje “SRC” en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>The CRS ({crs}) is projected, but the coordinates look like degrees. Leave “CRS” blank and reproject the result; or, if they are not degrees, set “Coordinate format” to plain x and y.</source>
      <translation>El SRC ({crs}) es proyectado, pero las coordenadas parecen grados. Deje “SRC” en blanco y reproyecte el resultado; o, si no son grados, elija x e y planas en “Formato de las coordenadas”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Rows taken to lie across the equator, by their northing: {count}.</source>
      <translation>Filas que, por su coordenada norte, se ubicaron al otro lado del ecuador: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Rows that “{name}” puts in another UTM zone, and that were converted to zone {zone}: {count}.</source>
      <translation>Filas que “{name}” sitúa en otra zona UTM, y que se convirtieron a la zona {zone}: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>it is not a place in its UTM zone</source>
      <translation>no corresponde a un lugar de su zona UTM</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>These lines lie far from the rest, and would lie among them with the other sign: {lines}. Check their coordinates.</source>
      <translation>Estas líneas están lejos de las demás, y quedarían entre ellas con el signo contrario: {lines}. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>These lines lie very far from the rest: {lines}. Check their coordinates.</source>
      <translation>Estas líneas están muy lejos de las demás: {lines}. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>No row could be placed. In line {line}, {reason}. Check the coordinate columns, “Coordinate format” and “CRS”.</source>
      <translation>No se pudo ubicar ninguna fila. En la línea {line}, {reason}. Revise las columnas de coordenadas, “Formato de las coordenadas” y “SRC”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Rows placed: {count}, with x from {left:.7g} to {right:.7g} and y from {bottom:.8g} to {top:.8g}.</source>
      <translation>Filas ubicadas: {count}, con x de {left:.7g} a {right:.7g} e y de {bottom:.8g} a {top:.8g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Rows that could not be placed: {count}. To have them in full, ask for the output “{output}”.</source>
      <translation>Filas que no se pudieron ubicar: {count}. Para obtenerlas completas, solicite la salida “{output}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>Line {line} ({start}): {reason}.</source>
      <translation>Línea {line} ({start}): {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/importstations.py" />
      <source>“{name}” stays a text field, since it holds “{example}”.</source>
      <translation>“{name}” se mantiene como campo de texto, porque contiene “{example}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/kriging.py" />
      <source>These figures and the variogram are on the transformed scale.</source>
      <translation>Estas cifras y el variograma están en la escala transformada.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/kriging.py" />
      <source>Each station was left out in turn and predicted from the others. The scores are slightly optimistic, because the variogram was fitted to all the stations.</source>
      <translation>Cada estación se excluyó por turno y se estimó a partir de las demás. Los resultados son algo optimistas, porque el variograma se ajustó con todas las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>Give either the parameters of a model or an area for sites: one of the two, and not both.</source>
      <translation>Indique los parámetros de un modelo o un área para sitios: una de las dos opciones, no ambas.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>The name “{name}” is kept for numbering the rows. Rename that parameter.</source>
      <translation>El nombre “{name}” está reservado para numerar las filas. Cambie el nombre de ese parámetro.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>“{name}” has equal bounds, so it is {value:g} in every run.</source>
      <translation>“{name}” tiene límites iguales, por lo que vale {value:g} en todas las corridas.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>Runs: {count}. Largest correlation between two parameters: {size:.3f}.</source>
      <translation>Corridas: {count}. Mayor correlación entre dos parámetros: {size:.3f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>So few runs cannot tell the parameters' effects apart. About ten runs per parameter is usual.</source>
      <translation>Tan pocas corridas no permiten distinguir los efectos de los parámetros. Lo habitual son unas diez corridas por parámetro.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/latinhypercube.py" />
      <source>Sampling sites</source>
      <translation>Sitios de muestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>Covariate fields have no values between the stations, so they cannot give the error over the area. Add the covariate rasters, or use the spline F test and skip the raster outputs.</source>
      <translation>Los campos de covariables no tienen valores entre las estaciones, por lo que no pueden dar el error en el área. Agregue los rásteres de covariables, o use la prueba F del spline y omita las salidas ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The mask lies far from all the stations. Check it and its CRS.</source>
      <translation>La máscara está lejos de todas las estaciones. Revísela, así como su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The variogram is too smooth for stations this close together, so a nugget of {nugget:.3g} was added to solve the equations.</source>
      <translation>El variograma es demasiado suave para estaciones tan cercanas, por lo que se agregó un efecto pepita de {nugget:.3g} para resolver las ecuaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The spline F test can only close some of the present {count} stations. Ask for fewer and give no candidates, or extend the network by kriging variance.</source>
      <translation>La prueba F del spline solo puede cerrar algunas de las {count} estaciones actuales. Pida menos y no indique sitios candidatos, o amplíe la red por varianza de kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The candidates were not used. To add stations, ask for more than the present {count}.</source>
      <translation>No se usaron los sitios candidatos. Para agregar estaciones, pida más que las {count} actuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The values are constant or follow the trend exactly, so no station matters more than another. Choose another field.</source>
      <translation>Los valores son constantes o siguen exactamente la tendencia, por lo que ninguna estación importa más que otra. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The nugget and the sill are both zero. Leave them blank to fit them.</source>
      <translation>El efecto pepita y la meseta son ambos cero. Déjelos en blanco para ajustarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The variogram is almost all nugget: stations say little about the land between them, so the error hardly depends on the network. That is no ground for closing any.</source>
      <translation>El variograma es casi todo efecto pepita: las estaciones dicen poco del terreno entre ellas, por lo que el error apenas depende de la red. Eso no justifica cerrar ninguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The minimum spacing applies to new stations only, so it was not used.</source>
      <translation>La separación mínima solo se aplica a las estaciones nuevas, por lo que no se usó.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/network_study.py" />
      <source>The variogram hardly prefers one site to another, so the new ones were spread with a minimum spacing of {spacing:.6g}.</source>
      <translation>El variograma apenas distingue un sitio de otro, por lo que los nuevos se distribuyeron con una separación mínima de {spacing:.6g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>Stations now: {present}. Proposed: {size}.</source>
      <translation>Estaciones actuales: {present}. Propuestas: {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>The F test is approximate, and the stations are chosen on the very values that it scores. Check the network on another variable or period before closing any.</source>
      <translation>La prueba F es aproximada, y las estaciones se eligen con los mismos valores que ella evalúa. Compruebe la red con otra variable u otro período antes de cerrar alguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>Standard error over the area</source>
      <translation>Error estándar en el área</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>Most random networks of this size cover the area better than the proposed one. If the map matters most, use kriging variance.</source>
      <translation>La mayoría de las redes aleatorias de este tamaño cubren el área mejor que la propuesta. Si lo más importante es el mapa, use la varianza de kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>No station is closed, so the check field was not used.</source>
      <translation>No se cierra ninguna estación, por lo que no se usó el campo de comprobación.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>Error at the closed stations, in “{name}”</source>
      <translation>Error en las estaciones cerradas, en “{name}”</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/optimizenetwork.py" />
      <source>{measure}: {present:.4g} now, and {proposed:.4g} as proposed, which beats {beaten} of {count} random networks.</source>
      <translation>{measure}: {present:.4g} ahora y {proposed:.4g} con la propuesta, que supera a {beaten} de {count} redes aleatorias.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/residualkriging.py" />
      <source>Each station was left out in turn, the trend was refitted without it, and it was predicted from the others. The scores are slightly optimistic, because the variogram was fitted to all the stations.</source>
      <translation>Cada estación se excluyó por turno, se reajustó la tendencia sin ella y se predijo a partir de las demás. Los indicadores son algo optimistas, porque el variograma se ajustó con todas las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/residualkriging.py" />
      <source>The trend was refitted ten times, each without a tenth of the stations. Each station was predicted by the trend that had not seen it, plus the other stations' kriged residuals. The standard errors were scaled to match these errors. The variogram and the trend's settings were chosen with all the stations.</source>
      <translation>La tendencia se reajustó diez veces, cada una sin una décima parte de las estaciones. Cada estación se predijo con la tendencia que no la había visto, más el kriging de los residuos de las demás. Los errores estándar se escalaron para concordar con estos errores. El variograma y la configuración de la tendencia se eligieron con todas las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/residualkriging.py" />
      <source>Variogram of the residuals</source>
      <translation>Variograma de los residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/responsesurface.py" />
      <source>“{name}” is a table. Save it as .csv or .gpkg, and ask for a raster with “{raster}” (OUTPUT_RASTER).</source>
      <translation>“{name}” es una tabla. Guárdela como .csv o .gpkg, y pida un ráster con “{raster}” (OUTPUT_RASTER).</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/responsesurface.py" />
      <source>Best predicted setting: {setting}.</source>
      <translation>Mejor configuración estimada: {setting}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/responsesurface.py" />
      <source>Shares of the effect: {shares}.</source>
      <translation>Proporciones del efecto: {shares}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/responsesurface.py" />
      <source>The axes of the response raster, x first: {names}.</source>
      <translation>Ejes del ráster de respuesta, primero x: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/series_layers.py" />
      <source>Nothing can be predicted inside the mask. Check its CRS and the covariates' cover.</source>
      <translation>No se puede predecir nada dentro de la máscara. Revise su SRC y la cobertura de las covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>The mean direction is {mean:.1f}° and kappa is {kappa:.3g}.</source>
      <translation>La dirección media es {mean:.1f}° y kappa es {kappa:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>The stations need a value field. Choose one, or leave the stations blank.</source>
      <translation>Las estaciones requieren un campo de valores. Elija uno o deje las estaciones en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>Directions cannot be transformed. Use no transform, or the Gaussian distribution.</source>
      <translation>Las direcciones no se pueden transformar. No use transformación, o use la distribución gaussiana.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>A probability needs the threshold. Give one, or skip that output.</source>
      <translation>Una probabilidad requiere el umbral. Indíquelo u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>The upper threshold must be above the threshold. Swap them, or leave it blank.</source>
      <translation>El umbral superior debe ser mayor que el umbral. Intercámbielos o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>Kappa was not used, because the distribution is Gaussian.</source>
      <translation>No se usó kappa, porque la distribución es gaussiana.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>No raster shows the threshold, as “{name}” is skipped.</source>
      <translation>Ningún ráster muestra el umbral, porque se omite “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>A probability from so few realisations is rough. Ask for {count} or more.</source>
      <translation>Una probabilidad con tan pocas realizaciones es imprecisa. Pida {count} o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>The range is shorter than a cell, so the field is plain noise. It is in metres when there is a CRS, even one in degrees.</source>
      <translation>El alcance es menor que una celda, así que el campo es puro ruido. Se da en metros cuando hay un SRC, aunque este sea en grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>The simulated values are too large for a raster. Check the mean and the sill: with the log transform, the sill is the variance of the logs, which is seldom above 2.</source>
      <translation>Los valores simulados son demasiado grandes para un ráster. Revise la media y la meseta: con la transformación logarítmica, la meseta es la varianza de los logaritmos, que rara vez supera 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>Realisation {number}</source>
      <translation>Realización {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/simulate.py" />
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/spline.py" />
      <source>With a transform, the standard error of the surface alone also leaves the stations' noise out of the bias correction, so the map runs a little low.</source>
      <translation>Con una transformación, el error estándar solo de la superficie también excluye el ruido de las estaciones de la corrección del sesgo, por lo que el mapa queda algo bajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/spline.py" />
      <source>Each station was left out in turn and predicted from the others. The scores are slightly optimistic, because the model and its smoothing were chosen with all the stations.</source>
      <translation>Cada estación se excluyó por turno y se predijo a partir de las demás. Los indicadores son algo optimistas, porque el modelo y su suavizado se eligieron con todas las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/spline.py" />
      <source>The fields have {sets} different sets of stations, whose splines would not fit in memory together. Run at most {most} fields at a time, or ask for fewer knots.</source>
      <translation>Los campos tienen {sets} conjuntos distintos de estaciones, cuyos splines no cabrían juntos en la memoria. Procese como máximo {most} campos a la vez o pida menos nudos.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/surface.py" />
      <source>{field}: {message}</source>
      <translation>{field}: {message}</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/surface.py" />
      <source>Cross-validation on {count} stations: RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, and {share:.0%} inside their 95% interval.</source>
      <translation>Validación cruzada con {count} estaciones: RMSE {rmse:.4g}, MAE {mae:.4g}, sesgo {bias:.3g} y {share:.0%} dentro de su intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/surface.py" />
      <source>Mean over the mask: {mean:.5g}, with standard error {error:.3g}.</source>
      <translation>Media sobre la máscara: {mean:.5g}, con error estándar de {error:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/surface.py" />
      <source>The values look like rain (many zeros, no negatives), so no prediction goes below zero.</source>
      <translation>Los valores parecen de lluvia (muchos ceros, ningún negativo), por lo que ninguna predicción baja de cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/targets.py" />
      <source>The targets were not used, because “{name}” is skipped.</source>
      <translation>No se usaron los puntos de destino, porque se omite “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/targets.py" />
      <source>“{name}” needs target points. Give them, or skip that output.</source>
      <translation>“{name}” necesita puntos de destino. Indíquelos u omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/targets.py" />
      <source>Targets left empty for lacking a place or a covariate: {count}.</source>
      <translation>Puntos de destino que quedaron vacíos por falta de ubicación o de una covariable: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/variogram.py" />
      <source>The empirical variogram uses a seeded sample of {count} stations.</source>
      <translation>El variograma experimental usa una muestra reproducible de {count} estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/jobs/variogram.py" />
      <source>No pair of stations lies within the maximum distance and the direction. Widen them, or leave them blank; distances are in metres when the layer has a CRS.</source>
      <translation>Ningún par de estaciones queda dentro de la distancia máxima y la dirección. Amplíelas o déjelas en blanco; las distancias son metros si la capa tiene SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>interpolate, geostatistics, ordinary, simple, universal, external drift, rain, isohyets, surface</source>
      <translation>interpolar, geoestadística, ordinario, simple, universal, deriva externa, lluvia, isoyetas, superficie, krigeado</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Maps a value measured at stations, with a map of its standard error.</source>
      <translation>Genera el mapa de un valor medido en estaciones, y el de su error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>A layer and a field are enough: the variogram and the neighbourhood are chosen from the data, and the log and the report say what was chosen.</source>
      <translation>Bastan una capa y un campo: el variograma y el vecindario se eligen a partir de los datos, y el registro y el informe dicen qué se eligió.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>For temperature or mountain rain, add a DEM as a covariate (kriging with external drift). For a basin's mean and its error, add a mask.</source>
      <translation>Para temperatura o lluvia de montaña, agregue un MDE como covariable (kriging con deriva externa). Para la media de una cuenca y su error, agregue una máscara.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Kind of kriging</source>
      <translation>Tipo de kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Ordinary estimates a constant mean, simple takes it as known, and universal adds a trend in position.</source>
      <translation>El ordinario estima una media constante, el simple la da por conocida y el universal agrega una tendencia según la posición.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Ordinary</source>
      <translation>Ordinario</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Simple</source>
      <translation>Simple</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Universal</source>
      <translation>Universal</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Known mean (simple kriging)</source>
      <translation>Media conocida (kriging simple)</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>In the data's units; with a transform, it is transformed like them. Blank: the stations' mean.</source>
      <translation>En las unidades de los datos; si hay transformación, se transforma igual que ellos. En blanco: la media de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>Order of the trend (universal kriging)</source>
      <translation>Orden de la tendencia (kriging universal)</translation>
    </message>
    <message>
      <location filename="../algorithms/kriging.py" />
      <source>1 is a plane and 2 a quadratic surface.</source>
      <translation>1 es un plano y 2 una superficie cuadrática.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Latin hypercube design</source>
      <translation>Diseño de hipercubo latino</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>design of experiments, calibration, model runs, sampling sites, stratified, space filling, LHS</source>
      <translation>diseño de experimentos, calibración, corridas de modelo, sitios de muestreo, estratificado, llenado del espacio, LHS</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Plans a few model runs that cover the range of every parameter, or sampling sites that cover an area.</source>
      <translation>Planifica unas pocas corridas de un modelo que cubren el rango de cada parámetro, o sitios de muestreo que cubren un área.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Each range is cut into as many equal strata as there are runs, and each stratum is used exactly once. The runs are paired up so that they lie far apart and the parameters are uncorrelated.</source>
      <translation>Cada rango se divide en tantos estratos iguales como corridas haya, y cada estrato se usa exactamente una vez. Los valores se combinan de modo que las corridas queden alejadas entre sí y los parámetros no estén correlacionados.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Run the model for each row, add its scores as new columns, and give the table to “Response surface”.</source>
      <translation>Ejecute el modelo para cada fila, agregue sus puntajes como columnas nuevas y use la tabla en “Superficie de respuesta”.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Use the middle of each stratum</source>
      <translation>Usar el centro de cada estrato</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Gives evenly stepped parameter values. Otherwise each lies at random in its stratum.</source>
      <translation>Da valores de los parámetros a intervalos regulares. De lo contrario, cada uno cae al azar en su estrato.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Parameters of the model</source>
      <translation>Parámetros del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>A row per parameter: its name, minimum and maximum. Equal bounds hold a parameter at that value.</source>
      <translation>Una fila por parámetro: su nombre, mínimo y máximo. Con límites iguales, el parámetro se mantiene en ese valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Or an area to lay out sites in</source>
      <translation>O un área donde distribuir sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Polygons, in place of parameters. The strata are then strips of equal area along x and along y.</source>
      <translation>Polígonos, en lugar de parámetros. Los estratos son entonces franjas de igual área a lo largo de x y de y.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Number of runs or sites</source>
      <translation>Número de corridas o sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Blank: 10 runs for each parameter that varies, or 20 sites.</source>
      <translation>En blanco: 10 corridas por cada parámetro que varía, o 20 sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>A table with run and a column per parameter, or points with site, x and y.</source>
      <translation>Una tabla con run y una columna por parámetro, o puntos con site, x e y.</translation>
    </message>
    <message>
      <location filename="../algorithms/latinhypercube.py" />
      <source>Largest correlation between two parameters</source>
      <translation>Mayor correlación entre dos parámetros</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/areas.py" />
      <source>“{name}” has no polygons that can be placed on the map. Check the layer, its selection and its CRS.</source>
      <translation>“{name}” no tiene polígonos que puedan ubicarse en el mapa. Revise la capa, su selección y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrows.py" />
      <source>Standard error up to {limit:.3g}</source>
      <translation>Error estándar de hasta {limit:.3g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/arrows.py" />
      <source>Doubtful: standard error above {limit:.3g}</source>
      <translation>Dudosa: error estándar mayor que {limit:.3g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/canvas.py" />
      <source>No cell's centre lies in the mask, so the map would be empty. Check the extent, the cell size and each layer's CRS.</source>
      <translation>Ningún centro de celda cae en la máscara, así que el mapa quedaría vacío. Revise la extensión, el tamaño de celda y el SRC de cada capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/canvas.py" />
      <source>There is no area to simulate. Give stations, an extent, a mask or a raster to copy the grid of.</source>
      <translation>No hay área para simular. Indique estaciones, una extensión, una máscara o un ráster del cual copiar la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/canvas.py" />
      <source>The grid has no size. Give an extent with an area, and a cell size above zero.</source>
      <translation>La malla no tiene tamaño. Indique una extensión con área y un tamaño de celda mayor que cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/cluster_styles.py" />
      <source>Cluster {number}</source>
      <translation>Grupo {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/cluster_styles.py" />
      <source>No cluster</source>
      <translation>Sin grupo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>The series has one date, so it has no changes. Use the instantaneous distance.</source>
      <translation>La serie tiene una sola fecha, por lo que no tiene cambios. Use la distancia instantánea.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>Choose the fields to cluster on, or give a series table.</source>
      <translation>Elija los campos para agrupar o indique una tabla de series.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>These fields have no values: {names}. Leave them out.</source>
      <translation>Estos campos no tienen valores: {names}. Exclúyalos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>Features skipped for having no point: {count}.</source>
      <translation>Objetos espaciales omitidos por no tener punto: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>Features with no cluster, for lacking values in some field: {count}. They are: {features}.</source>
      <translation>Objetos espaciales sin grupo, por carecer de valores en algún campo: {count}. Son: {features}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/clustered.py" />
      <source>Stations whose cluster rests on under a tenth of the dates: {count}. They are: {stations}.</source>
      <translation>Estaciones cuyo grupo se basa en menos de la décima parte de las fechas: {count}. Son: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/covariates.py" />
      <source>Covariate fields have no values between the points, so they cannot give a raster. Add the covariate rasters, or skip the raster outputs and predict at target points.</source>
      <translation>Los campos de covariables no tienen valores entre los puntos, por lo que no pueden dar un ráster. Agregue los rásteres de covariables, u omita las salidas ráster y prediga en puntos de destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/covariates.py" />
      <source>There are {rasters} covariate rasters and {fields} covariate fields. Give one field per raster, in the same order, or give only the rasters.</source>
      <translation>Hay {rasters} rásteres de covariables y {fields} campos de covariables. Indique un campo por ráster, en el mismo orden, o solo los rásteres.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/covariates.py" />
      <source>The raster “{raster}” holds {value:g} at some points. If that means “no data”, declare it as the raster's no-data value: otherwise it distorts the map.</source>
      <translation>El ráster “{raster}” contiene {value:g} en algunos puntos. Si eso significa “sin datos”, declárelo como valor sin datos del ráster: de lo contrario, distorsiona el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/covariates.py" />
      <source>The field “{field}” and the raster “{raster}” typically differ by {difference:.4g} at the points. Check that they hold the same covariate, in the same units and order.</source>
      <translation>El campo “{field}” y el ráster “{raster}” suelen diferir en {difference:.4g} en los puntos. Verifique que contengan la misma covariable, en las mismas unidades y el mismo orden.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The layer has no CRS, so distances are in its coordinate units.</source>
      <translation>La capa no tiene SRC, por lo que las distancias están en las unidades de sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>If its coordinates are longitude and latitude, assign EPSG:4326 for true distances.</source>
      <translation>Si sus coordenadas son longitud y latitud, asigne EPSG:4326 para obtener distancias reales.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The network is near-global, so distances are chords through the Earth, in metres.</source>
      <translation>La red es casi global, por lo que las distancias son cuerdas a través de la Tierra, en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>Distances are in metres, on an equidistant projection about longitude {lon:.2f}, latitude {lat:.2f}.</source>
      <translation>Las distancias están en metros, en una proyección equidistante centrada en la longitud {lon:.2f} y la latitud {lat:.2f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The layer's CRS ({crs}) is in degrees, but it has a point at {x:.10g}, {y:.10g}. If the coordinates are metres, assign the right CRS; if longitude and latitude are swapped or mistyped, correct them.</source>
      <translation>El SRC de la capa ({crs}) está en grados, pero hay un punto en {x:.10g}, {y:.10g}. Si las coordenadas son metros, asigne el SRC correcto; si la longitud y la latitud están intercambiadas o mal escritas, corríjalas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The layer's CRS ({crs}) is projected, but its coordinates look like degrees. If they are longitude and latitude, assign EPSG:4326: otherwise distances are wrong and the map is in the wrong place.</source>
      <translation>El SRC de la capa ({crs}) es proyectado, pero sus coordenadas parecen grados. Si son longitud y latitud, asigne EPSG:4326: de lo contrario, las distancias serán erróneas y el mapa quedará mal ubicado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>The direction and the speed are the same field. Choose another speed field, or none.</source>
      <translation>La dirección y la velocidad son el mismo campo. Elija otro campo de velocidad, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>Calm stations, left out of the directions: {count}.</source>
      <translation>Estaciones en calma, excluidas de las direcciones: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>Too few stations have a speed in “{name}”. Choose another field, or none.</source>
      <translation>Muy pocas estaciones tienen velocidad en “{name}”. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>The directions are compass points: {points}.</source>
      <translation>Las direcciones son rumbos: {points}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>Places left out because their stations' directions cancel: {count}. They are: {stations}.</source>
      <translation>Lugares excluidos porque las direcciones de sus estaciones se anulan: {count}. Son: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>Negative speeds, treated as missing: {count}.</source>
      <translation>Velocidades negativas, tratadas como faltantes: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>The highest calm speed was not used, because there is no speed field.</source>
      <translation>No se usó la velocidad máxima de calma, porque no hay campo de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>Stations with a direction of exactly 0, taken as north: {count}. If 0 means calm in these data, list 0 in “Codes for missing values”, or give circular kriging the speed field.</source>
      <translation>Estaciones con dirección exactamente 0, tomada como norte: {count}. Si en estos datos 0 significa calma, incluya 0 en “Códigos de dato faltante” o indique el campo de velocidad en el kriging circular.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/directions.py" />
      <source>The stations surround a pole, where true north turns from place to place. Do not trust the directions close to the pole.</source>
      <translation>Las estaciones rodean un polo, donde el norte verdadero cambia de un lugar a otro. No confíe en las direcciones cercanas al polo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>The grid is copied from a raster, so the extent and the cell size were not used.</source>
      <translation>La malla se copia de un ráster, así que no se usaron la extensión ni el tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>The grid's area does not fit in the input's CRS. Give a smaller extent, around the data.</source>
      <translation>El área de la malla no cabe en el SRC de la entrada. Indique una extensión menor, alrededor de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>The grid is that of “{name}”.</source>
      <translation>La malla es la de “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>“{name}” is in another CRS, so the grid covers its area with about as many cells.</source>
      <translation>“{name}” está en otro SRC, así que la malla cubre su área con un número parecido de celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>The cell size is in degrees, like the layer, so the grid has only {count} cells.</source>
      <translation>El tamaño de celda está en grados, como la capa, así que la malla tiene solo {count} celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/domain.py" />
      <source>The grid lies far from all the data. Check the extent and its CRS.</source>
      <translation>La malla queda lejos de todos los datos. Revise la extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/experiments.py" />
      <source>“{name}” needs three cells per parameter: name, minimum and maximum, as in rate,0.1,0.9,depth,10,50. On the command line, write decimals with a point.</source>
      <translation>“{name}” necesita tres celdas por parámetro: nombre, mínimo y máximo, como en tasa,0.1,0.9,profundidad,10,50. En la línea de comandos, escriba los decimales con punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/experiments.py" />
      <source>The comma in the bound “{cell}” could be decimal or could group thousands. Write it with a decimal point and no grouping.</source>
      <translation>La coma del límite “{cell}” podría ser decimal o separar miles. Escríbalo con punto decimal y sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/experiments.py" />
      <source>“{name}” has the opposite goal but is not one of the scores. Choose it as both.</source>
      <translation>“{name}” tiene el objetivo opuesto, pero no es uno de los puntajes. Elíjalo en ambas listas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>No value field is chosen. Choose at least one.</source>
      <translation>No se eligió ningún campo de valores. Elija al menos uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Only {count} stations have a value in “{field}”. Leave it out.</source>
      <translation>Solo {count} estaciones tienen un valor en “{field}”. Exclúyalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>The variance field “{field}” is empty. Fill it in, or leave it out.</source>
      <translation>El campo de varianza “{field}” está vacío. Complételo o exclúyalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>The variances in “{field}” must be above zero. Correct them at: {stations}.</source>
      <translation>Las varianzas de “{field}” deben ser mayores que cero. Corríjalas en: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Stations with no variance in “{field}”, which were given the median: {count}.</source>
      <translation>Estaciones sin varianza en “{field}”, a las que se asignó la mediana: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_outputs.py" />
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_outputs.py" />
      <source>Drop</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_outputs.py" />
      <source>Add</source>
      <translation>Agregar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_outputs.py" />
      <source>New site {number}</source>
      <translation>Sitio nuevo {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>The stations lie on a line, so the area is the box around them. Give a mask to set it.</source>
      <translation>Las estaciones están alineadas, por lo que el área es el rectángulo que las rodea. Indique una máscara para definirla.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>No part of the area lies on the covariate rasters. Check the mask, and each layer's CRS.</source>
      <translation>Ninguna parte del área está sobre los rásteres de covariables. Revise la máscara y el SRC de cada capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>The covariate rasters do not cover the whole area. The part that they miss was left out.</source>
      <translation>Los rásteres de covariables no cubren toda el área. Se excluyó la parte que no cubren.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>Candidates skipped for repeating a place, or for lying off the map or the covariate rasters: {count}.</source>
      <translation>Sitios candidatos omitidos por repetir un lugar o por quedar fuera del mapa o de los rásteres de covariables: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>In “{name}”, these are neither yes nor no, and were taken to protect the station: {examples}.</source>
      <translation>En “{name}”, estos valores no son ni sí ni no, y se consideró que protegen la estación: {examples}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>Protected stations: {count}.</source>
      <translation>Estaciones protegidas: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/network_sites.py" />
      <source>The field “{name}” is constant or mostly blank at the stations. Choose another.</source>
      <translation>El campo “{name}” es constante o está casi todo en blanco en las estaciones. Elija otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/points.py" />
      <source>The layer “{layer}” has no points. For a table with coordinates, run “Import stations” first; for lines or polygons, use their vertices or centroids.</source>
      <translation>La capa “{layer}” no tiene puntos. Si es una tabla con coordenadas, ejecute primero “Importar estaciones”; si son líneas o polígonos, use sus vértices o centroides.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py" />
      <source>“{name}” is not a raster format that can be written. Use .tif.</source>
      <translation>“{name}” no es un formato ráster que se pueda escribir. Use .tif.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py" />
      <source>“{name}” could not be written ({reason}). Check the free space, or save it as .tif.</source>
      <translation>No se pudo escribir “{name}” ({reason}). Revise el espacio libre o guárdelo como .tif.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters.py" />
      <source>No cell's centre lies in the mask and on the covariate rasters, so the map would be empty. Check the extent, the cell size and each layer's CRS.</source>
      <translation>Ningún centro de celda cae dentro de la máscara y sobre los rásteres de covariables, así que el mapa quedaría vacío. Revise la extensión, el tamaño de celda y el SRC de cada capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/records.py" />
      <source>Fill either a series table or fields of the station layer. Leave one of the two blank.</source>
      <translation>Complete una tabla de series o campos de la capa de estaciones, no ambos. Deje uno de los dos en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/records.py" />
      <source>There is nothing to fill. Give a series table, or choose fields of the station layer.</source>
      <translation>No hay nada que completar. Indique una tabla de series o elija campos de la capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/records.py" />
      <source>Values marked as estimates by an earlier run, and estimated afresh: {count}.</source>
      <translation>Valores marcados como estimaciones en una ejecución anterior y estimados de nuevo: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sampling.py" />
      <source>The raster “{name}” has no grid of its own. Export it to a file first.</source>
      <translation>El ráster “{name}” no tiene malla propia. Expórtelo primero a un archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sampling.py" />
      <source>The raster “{name}” could not be read as numbers. Check the file.</source>
      <translation>No se pudo leer el ráster “{name}” como números. Revise el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>A series table needs “{name}”. Choose that field.</source>
      <translation>Una tabla de series necesita “{name}”. Elija ese campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Rows of the series skipped for having no station or no date: {count}.</source>
      <translation>Filas de la serie omitidas por no tener estación o fecha: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Ids in the series that are not in the station layer, and take no part: {count}. They are: {ids}.</source>
      <translation>Identificadores de la serie que no están en la capa de estaciones y no intervienen: {count}. Son: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>The series table has no row with both a station and a date. Check the fields and the filter.</source>
      <translation>La tabla de series no tiene ninguna fila con estación y fecha. Revise los campos y el filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>The stations report at different minutes, so each time was rounded to the nearest hour.</source>
      <translation>Las estaciones reportan en minutos distintos, por lo que cada hora se redondeó a la hora en punto más cercana.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Rows that repeat a station and date: {count}, of which {conflicts} give another value. The first value was kept. See: {examples}.</source>
      <translation>Filas que repiten estación y fecha: {count}, de las cuales {conflicts} dan otro valor. Se conservó el primer valor. Vea: {examples}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Dates in the series: {count}, from {first} to {last}.</source>
      <translation>Fechas de la serie: {count}, de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>No station has an id in “{name}”. Check the field and the selection.</source>
      <translation>Ninguna estación tiene identificador en “{name}”. Revise el campo y la selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Stations skipped for having no id: {count}.</source>
      <translation>Estaciones omitidas por no tener identificador: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>The series table has no rows. Check the file, its filter and the selection.</source>
      <translation>La tabla de series no tiene filas. Revise el archivo, su filtro y la selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>Choose the fields that hold the measured values, apart from the id and the date. The series has: {known}.</source>
      <translation>Elija los campos que contienen los valores medidos, aparte del identificador y la fecha. La serie tiene: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>No column of the series is named by a station's id. For a table with a row per station and date, choose “{name}”; for one with a column per station, check the station id field.</source>
      <translation>Ninguna columna de la serie lleva por nombre el identificador de una estación. Para una tabla con una fila por estación y fecha, elija “{name}”; para una con una columna por estación, revise el campo identificador de estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series.py" />
      <source>No id in the series ({theirs}) is in the station layer ({ours}). Check the two id fields.</source>
      <translation>Ningún identificador de la serie ({theirs}) está en la capa de estaciones ({ours}). Revise los dos campos identificadores.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>Ids that the station layer has at more than one place: {count}. The first place was used for: {ids}.</source>
      <translation>Identificadores que la capa de estaciones tiene en más de un lugar: {count}. Se usó el primer lugar para: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>Stations that lack the covariate “{name}”, and take no part in kriging with drift: {count}. They are: {stations}.</source>
      <translation>Estaciones que carecen de la covariable “{name}” y no intervienen en el kriging con deriva: {count}. Son: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>“{field}” is treated like rain: no estimate is below zero.</source>
      <translation>“{field}” se trata como lluvia: ninguna estimación es menor que cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>“{field}” is treated as directions in degrees.</source>
      <translation>“{field}” se trata como direcciones en grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>“{field}” is treated as a percentage: estimates stay between 0 and 100.</source>
      <translation>“{field}” se trata como porcentaje: las estimaciones quedan entre 0 y 100.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>“{field}” runs from 0 to 360 but was treated as an ordinary quantity, which is wrong for directions. If it holds directions, say so in “{name}”.</source>
      <translation>“{field}” va de 0 a 360, pero se trató como una magnitud ordinaria, lo cual es incorrecto para direcciones. Si contiene direcciones, indíquelo en “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/series_stations.py" />
      <source>Values of “{field}” that cannot be real ({examples}), and inform no estimate: {count}. To treat them as gaps, list them in “Codes for missing values”.</source>
      <translation>Valores de “{field}” que no pueden ser reales ({examples}) y no intervienen en ninguna estimación: {count}. Para tratarlos como datos faltantes, inclúyalos en “Códigos de dato faltante”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sinks.py" />
      <source>“{name}” could not be created. Choose another file or format.</source>
      <translation>No se pudo crear “{name}”. Elija otro archivo u otro formato.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sinks.py" />
      <source>Row {row} could not be written to “{name}” ({reason}). Choose another format, such as GeoPackage.</source>
      <translation>No se pudo escribir la fila {row} en “{name}” ({reason}). Elija otro formato, como GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>The layer “{layer}” has no points. Check its filter and the selection, or choose another layer.</source>
      <translation>La capa “{layer}” no tiene puntos. Revise su filtro y la selección, o elija otra capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>Stations skipped for having no value in “{field}”: {count}.</source>
      <translation>Estaciones omitidas por no tener valor en “{field}”: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>No station has the covariate “{name}”. Check that the raster covers the stations and that both have the right CRS, or that the field is filled in.</source>
      <translation>Ninguna estación tiene la covariable “{name}”. Verifique que el ráster cubra las estaciones y que ambos tengan el SRC correcto, o que el campo tenga valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>Stations left out for lacking the covariate “{name}” (outside the raster, on its no-data, or blank): {count}. They are: {stations}.</source>
      <translation>Estaciones excluidas por carecer de la covariable “{name}” (fuera del ráster, en celdas sin datos o en blanco): {count}. Son: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>These stations lie very far from the rest: {stations}. Check their coordinates.</source>
      <translation>Estas estaciones están muy lejos de las demás: {stations}. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/stations.py" />
      <source>Places with more than one station: {count}. Each was merged into its mean: {stations}.</source>
      <translation>Lugares con más de una estación: {count}. Las de cada lugar se combinaron en su media: {stations}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles.py" />
      <source>Far below its estimate (z &lt; -3)</source>
      <translation>Muy por debajo de su estimación (z &lt; -3)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles.py" />
      <source>Below its estimate</source>
      <translation>Por debajo de su estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles.py" />
      <source>Inside the 95% interval</source>
      <translation>Dentro del intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles.py" />
      <source>Above its estimate</source>
      <translation>Por encima de su estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles.py" />
      <source>Far above its estimate (z &gt; 3)</source>
      <translation>Muy por encima de su estimación (z &gt; 3)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/tables.py" />
      <source>Line {line} of “{name}” has more cells than the header. Put quotation marks round any cell that holds the separator, such as a number with a decimal comma, or name the extra column.</source>
      <translation>La línea {line} de “{name}” tiene más celdas que el encabezado. Ponga entre comillas toda celda que contenga el separador, como un número con coma decimal, o dé nombre a la columna adicional.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>The grid lies off the globe. Check the extent and its CRS.</source>
      <translation>La malla queda fuera del globo. Revise la extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>A DEM needs heights. Choose a layer of contours, of spot heights, or both.</source>
      <translation>Un MDE necesita alturas. Elija una capa de curvas de nivel, de puntos acotados o ambas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>No contour or spot height has a height. Check the height fields, filters and selections.</source>
      <translation>Ninguna curva de nivel ni punto acotado tiene altura. Revise los campos de altura, los filtros y las selecciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>Lines whose Z varies, and whose vertices were used as spot heights: {count}.</source>
      <translation>Líneas cuya Z varía y cuyos vértices se usaron como puntos acotados: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>“{name}” lies wholly outside the grid. Check its CRS.</source>
      <translation>“{name}” queda por completo fuera de la malla. Revise su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>The layer “{layer}” has the wrong geometry for “{name}”. Contours and streams must be lines, lakes polygons, and spot heights and sinks points. For a table with coordinates, run “Import stations” first.</source>
      <translation>La capa “{layer}” no tiene la geometría adecuada para “{name}”. Las curvas de nivel y los cauces deben ser líneas; los lagos, polígonos; y los puntos acotados y los sumideros, puntos. Para una tabla con coordenadas, ejecute antes “Importar estaciones”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>“{name}” has no features to use. Check its filter and the selection.</source>
      <translation>“{name}” no tiene objetos espaciales utilizables. Revise su filtro y la selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>The heights of “{name}” are its Z coordinates.</source>
      <translation>Las alturas de “{name}” son sus coordenadas Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>The layer “{layer}” has no Z coordinates. Set “{name}” to one of: {known}.</source>
      <translation>La capa “{layer}” no tiene coordenadas Z. En “{name}”, elija uno de estos: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>The heights of “{name}” are from the field “{field}”.</source>
      <translation>Las alturas de “{name}” provienen del campo “{field}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>Some layers have no CRS, so their coordinates were taken as they are. Assign the right CRS.</source>
      <translation>Algunas capas no tienen SRC, así que sus coordenadas se tomaron tal cual. Asigne el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/terrain.py" />
      <source>Features of “{name}” skipped for a geometry that is empty, of another kind or outside its CRS: {count}.</source>
      <translation>Objetos espaciales de “{name}” omitidos por tener una geometría vacía, de otro tipo o fuera de su SRC: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>The layer “{layer}” has no field “{name}”. Use one of: {known}.</source>
      <translation>La capa “{layer}” no tiene el campo “{name}”. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>Values missing in “{name}”: {count}.</source>
      <translation>Datos faltantes en “{name}”: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>The field “{name}” holds text, such as “{example}”, and no numbers. Choose a numeric field.</source>
      <translation>El campo “{name}” contiene texto, como “{example}”, y ningún número. Elija un campo numérico.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>In “{name}”, text that is not a number was treated as missing: {examples}.</source>
      <translation>En “{name}”, el texto que no es un número se trató como dato faltante: {examples}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>In “{name}”, the mark in “{cell}” could be decimal or could group thousands; it was read as {value:g}. If that is wrong, set “Decimal mark” in “Import stations”, or save the numbers without grouping.</source>
      <translation>En “{name}”, el separador de “{cell}” podría ser decimal o de miles; se leyó como {value:g}. Si no es correcto, defina “Separador decimal” en “Importar estaciones”, o guarde los números sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/values.py" />
      <source>Values of “{name}” treated as missing for being a no-data code ({codes}): {count}. If they are real, type none in “Codes for missing values”.</source>
      <translation>Valores de “{name}” tratados como faltantes por ser un código de dato faltante ({codes}): {count}. Si son reales, escriba ninguno en “Códigos de dato faltante”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>This variogram model has no shape, so the one given was not used.</source>
      <translation>Este modelo de variograma no tiene parámetro de forma, así que no se usó el indicado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>The variogram comes from the file “{name}”.</source>
      <translation>El variograma proviene del archivo “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>Square root</source>
      <translation>Raíz cuadrada</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>Log</source>
      <translation>Logaritmo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>The variogram file was fitted with the transform “{stored}” and this run uses “{used}”. Use the same in both.</source>
      <translation>El archivo de variograma se ajustó con la transformación “{stored}” y esta ejecución usa “{used}”. Use la misma en ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>Of the variogram file and this layer, only one has a CRS. The range is right only if the other's coordinates are metres.</source>
      <translation>Entre el archivo de variograma y esta capa, solo uno tiene SRC. El alcance es correcto solo si las coordenadas del otro son metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>The variogram file was used as it is, so the other variogram settings were not.</source>
      <translation>El archivo de variograma se usó tal cual, así que no se aplicaron las demás opciones del variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>The variogram file was fitted to “{stored}”, not “{used}”.</source>
      <translation>El archivo de variograma se ajustó a “{stored}”, no a “{used}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/variograms.py" />
      <source>The variogram file was fitted with another trend or other covariates than this run's, so the standard errors may be wrong. Use the same in both.</source>
      <translation>El archivo de variograma se ajustó con otra tendencia u otras covariables que las de esta ejecución, así que los errores estándar pueden ser incorrectos. Use las mismas en ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Optimise network</source>
      <translation>Optimizar red</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>optimize, network design, monitoring, gauges, redundant, close, add stations, kriging variance</source>
      <translation>optimizar, diseño de redes, monitoreo, pluviómetros, redundante, cerrar, agregar estaciones, varianza de kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Shows which stations could be closed and where the next ones should go, and what that does to the map.</source>
      <translation>Muestra qué estaciones podrían cerrarse, dónde deberían ir las siguientes y cómo afecta eso al mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Ask for fewer stations than there are to reduce the network, or for more to extend it. Leave the number blank for a recommendation.</source>
      <translation>Pida menos estaciones de las que hay para reducir la red, o más para ampliarla. Deje el número en blanco para obtener una recomendación.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>The report gives the price in the data's units, beside random networks of the same size. It knows nothing of a station's history or other uses: protect those that must stay.</source>
      <translation>El informe da el costo en las unidades de los datos, junto a redes aleatorias del mismo tamaño. No conoce la historia ni los otros usos de una estación: proteja las que deban permanecer.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Wanted number of stations</source>
      <translation>Número de estaciones deseado</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>The size of the whole network afterwards, old and new stations together. Blank: recommended.</source>
      <translation>El tamaño final de toda la red, sumando las estaciones actuales y las nuevas. En blanco: el recomendado.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Kriging variance keeps the area well covered, and can also add stations. The spline F test closes those whose values the others reproduce.</source>
      <translation>La varianza de kriging mantiene el área bien cubierta y también puede agregar estaciones. La prueba F del spline cierra aquellas cuyos valores reproducen las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Kriging variance</source>
      <translation>Varianza de kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Spline F test</source>
      <translation>Prueba F del spline</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Field that protects stations</source>
      <translation>Campo que protege estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>A station is never closed where this is 1, true or yes. Blank, 0, false and no leave it free.</source>
      <translation>Una estación nunca se cierra si este campo es 1, verdadero o sí. En blanco, 0, falso y no la dejan libre.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Candidate sites</source>
      <translation>Sitios candidatos</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Where new stations may go, in any CRS. Blank: anywhere in the area.</source>
      <translation>Dónde pueden ir las estaciones nuevas, en cualquier SRC. En blanco: en cualquier lugar del área.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>The area that the network must serve. Blank: the convex hull of the stations.</source>
      <translation>El área que debe cubrir la red. En blanco: la envolvente convexa de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Reduce or extend</source>
      <translation>Reducir o ampliar</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Automatic goes by the wanted number. With none, it extends if there are candidates, and else reduces.</source>
      <translation>La opción automática se guía por el número deseado. Sin él, amplía si hay sitios candidatos y, si no, reduce.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Reduce</source>
      <translation>Reducir</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Extend</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Minimum spacing of new stations</source>
      <translation>Separación mínima de las estaciones nuevas</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>From each other and from the present ones, in metres when the layer has a CRS.</source>
      <translation>Entre sí y respecto de las actuales, en metros si la capa tiene SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Change in error to recommend, in percent</source>
      <translation>Cambio del error para la recomendación, en porcentaje</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>By kriging variance: how far the error over the area may rise on reducing, or must fall on extending.</source>
      <translation>Por varianza de kriging: cuánto puede subir el error en el área al reducir, o cuánto debe bajar al ampliar.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Significance level of the F test</source>
      <translation>Nivel de significancia de la prueba F</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>The recommendation stops before the first rise in error whose p-value is below this.</source>
      <translation>La recomendación se detiene antes del primer aumento del error cuyo valor p sea menor que este.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Field to check the network on</source>
      <translation>Campo para comprobar la red</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Another variable or period. It takes no part in the choice, so it is a fair test of a reduction.</source>
      <translation>Otra variable u otro período. No interviene en la elección, por lo que es una prueba imparcial de una reducción.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Random networks to compare with</source>
      <translation>Redes aleatorias para comparar</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Each has the proposed size, and obeys the same protection and spacing.</source>
      <translation>Cada una tiene el tamaño propuesto y respeta la misma protección y separación.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Proposed network</source>
      <translation>Red propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>The stations and any new sites, with status (keep, drop or add), rank and influence.</source>
      <translation>Las estaciones y los sitios nuevos, con status (keep: conservar, drop: cerrar, add: agregar), rank e influence.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>A row per network size: the station closed or added, the error, and any spline statistics and F test.</source>
      <translation>Una fila por tamaño de red: la estación cerrada o agregada, el error y, si los hay, los estadísticos del spline y la prueba F.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Standard error before</source>
      <translation>Error estándar antes</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Of kriging from the present network.</source>
      <translation>Del kriging con la red actual.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Standard error after</source>
      <translation>Error estándar después</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Of kriging from the proposed network.</source>
      <translation>Del kriging con la red propuesta.</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Stations in the proposed network</source>
      <translation>Estaciones de la red propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Mean kriging variance of the present network</source>
      <translation>Varianza media de kriging de la red actual</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Mean kriging variance of the proposed network</source>
      <translation>Varianza media de kriging de la red propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Lowest mean kriging variance among the random networks</source>
      <translation>Menor varianza media de kriging entre las redes aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Root mean square error at the closed stations, each from all the others</source>
      <translation>Raíz del error cuadrático medio en las estaciones cerradas, cada una a partir de todas las demás</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Root mean square error at the closed stations, from those kept</source>
      <translation>Raíz del error cuadrático medio en las estaciones cerradas, a partir de las conservadas</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Median root mean square error of the random networks</source>
      <translation>Mediana de la raíz del error cuadrático medio de las redes aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Root mean square error of the check field at the closed stations</source>
      <translation>Raíz del error cuadrático medio del campo de comprobación en las estaciones cerradas</translation>
    </message>
    <message>
      <location filename="../algorithms/optimizenetwork.py" />
      <source>Median root mean square error of the check field, from random networks</source>
      <translation>Mediana de la raíz del error cuadrático medio del campo de comprobación, con redes aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/basic.py" />
      <source>Starts the random choices. The same seed and input always give the same result.</source>
      <translation>Inicia las elecciones aleatorias. La misma semilla y la misma entrada dan siempre el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/basic.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/basic.py" />
      <source>One self-contained web page: what was chosen and why, the figures, the plots and the warnings.</source>
      <translation>Una sola página web con todo: qué se eligió y por qué, las cifras, los gráficos y las advertencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/basic.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/basic.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/experiments.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/experiments.py" />
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/experiments.py" />
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Station id field</source>
      <translation>Campo identificador de estación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Names each station as the series does. Text and numbers match, with or without leading zeros.</source>
      <translation>Nombra cada estación igual que la serie. El texto y los números coinciden, con o sin ceros a la izquierda.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Series table</source>
      <translation>Tabla de series</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Long (a row per station and date) or wide (a row per date, and a column named by each station's id).</source>
      <translation>Larga (una fila por estación y fecha) o ancha (una fila por fecha y una columna con el identificador de cada estación como nombre).</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Station id field of the series</source>
      <translation>Campo identificador de estación en la serie</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Leave it blank for a wide table, or if it has the same name as in the station layer.</source>
      <translation>Déjelo en blanco para una tabla ancha, o si se llama igual que en la capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Date field</source>
      <translation>Campo de fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Dates such as 2024-01-31, 31/01/2024, 20240131 or 2024-01, with or without a time. If the date is split over several fields, choose the year here and the rest under the advanced parameters.</source>
      <translation>Fechas como 2024-01-31, 31/01/2024, 20240131 o 2024-01, con o sin hora. Si la fecha está repartida en varios campos, elija aquí el año y el resto en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Month field</source>
      <translation>Campo de mes</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Month numbers or names, when the date field holds only the year.</source>
      <translation>Números o nombres de mes, cuando el campo de fecha solo contiene el año.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Day field</source>
      <translation>Campo de día</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>The day of the month, with a month field.</source>
      <translation>El día del mes, junto con un campo de mes.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Hour field</source>
      <translation>Campo de hora</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>The time of day, as in 7, 07:30 or 0730, when it has a field of its own.</source>
      <translation>La hora del día, como 7, 07:30 o 0730, cuando tiene su propio campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Inverse distance</source>
      <translation>Distancia inversa</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Inverse distance squared</source>
      <translation>Distancia inversa al cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Simple kriging</source>
      <translation>Kriging simple</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Ordinary kriging</source>
      <translation>Kriging ordinario</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Universal kriging</source>
      <translation>Kriging universal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Kriging with elevation or other covariates as drift</source>
      <translation>Kriging con la elevación u otras covariables como deriva</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Covariance learned from the history</source>
      <translation>Covarianza aprendida del historial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Automatic chooses for each variable and date by cross-validation. The five spatial methods are the two inverse distances and simple, ordinary and universal kriging.</source>
      <translation>Automático elige para cada variable y fecha por validación cruzada. Los cinco métodos espaciales son las dos distancias inversas y el kriging simple, ordinario y universal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Best of the five spatial methods</source>
      <translation>El mejor de los cinco métodos espaciales</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Rain is never negative, and directions are degrees on a circle. Automatic goes by each field's name and values, and the log says what it found.</source>
      <translation>La lluvia nunca es negativa, y las direcciones son grados sobre un círculo. Automático se guía por el nombre y los valores de cada campo, y el registro indica lo que encontró.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Ordinary quantity, such as temperature</source>
      <translation>Magnitud ordinaria, como la temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Rain, or another amount that starts at zero</source>
      <translation>Lluvia u otra cantidad que parte de cero</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Direction in degrees</source>
      <translation>Dirección en grados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Kind of variable</source>
      <translation>Tipo de variable</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>A date with fewer observations stays empty. The spatial methods need 3; in filling gaps, the history can do with 1.</source>
      <translation>Una fecha con menos observaciones queda vacía. Los métodos espaciales necesitan 3; al completar datos faltantes, al historial le basta 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Fewest stations on a date</source>
      <translation>Mínimo de estaciones en una fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Cross-validated root mean square error</source>
      <translation>Raíz del error cuadrático medio de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Cross-validated mean absolute error</source>
      <translation>Error absoluto medio de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Cross-validated mean of predicted minus observed</source>
      <translation>Media de predicho menos observado en la validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/series.py" />
      <source>Share of values inside their 95% interval, from 0 to 1</source>
      <translation>Proporción de valores dentro de su intervalo del 95%, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>A point layer in any CRS. Stations at one place are merged into their mean.</source>
      <translation>Una capa de puntos en cualquier SRC. Las estaciones de un mismo lugar se combinan en su media.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>The measured value. Numbers held as text work, and stations with no value are skipped.</source>
      <translation>El valor medido. Se admiten números guardados como texto, y se omiten las estaciones sin valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Values that mean “no data”, separated by semicolons, as in -9999; -99.9. Left blank, the usual codes count as missing when they lie far outside the other values. Type none to keep every number.</source>
      <translation>Valores que significan “sin dato”, separados por punto y coma, como en -9999; -99.9. En blanco, los códigos habituales cuentan como faltantes cuando quedan muy lejos de los demás valores. Escriba none para conservar todos los números.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Codes for missing values</source>
      <translation>Códigos de dato faltante</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Covariate rasters, such as elevation</source>
      <translation>Rásteres de covariables, como la elevación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Rasters that help explain the value, in any CRS or resolution. The first band of each is used.</source>
      <translation>Rásteres que ayudan a explicar el valor, en cualquier SRC o resolución. Se usa la primera banda de cada uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Fields that hold the covariates at the stations and targets, in the order of the rasters. A surveyed elevation is usually better than a DEM's. Without rasters, only points can be predicted.</source>
      <translation>Campos con las covariables en las estaciones y los puntos de destino, en el orden de los rásteres. Una elevación medida suele ser mejor que la de un MDE. Sin rásteres, solo se puede estimar en puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Covariate fields</source>
      <translation>Campos de covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Interpolates the square root or the log, which suits skewed values such as rain. Results come back in the data's units, corrected for bias.</source>
      <translation>Interpola la raíz cuadrada o el logaritmo, lo que conviene a valores asimétricos como la lluvia. Los resultados vuelven a las unidades de los datos, con el sesgo corregido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/stations.py" />
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>The area to map. Left blank, it is the first covariate raster's, or else it covers the data.</source>
      <translation>El área del mapa. En blanco, es la del primer ráster de covariables o, si no lo hay, cubre los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>In the units of the input's CRS, so degrees for longitude and latitude. It is kept exactly, and the extent grows right and down to fit. Left blank, the longer side gets about 500 cells.</source>
      <translation>En las unidades del SRC de la entrada, es decir, grados para longitud y latitud. Se respeta exactamente, y la extensión crece hacia la derecha y hacia abajo para ajustarse. En blanco, el lado más largo tiene unas 500 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>A raster whose grid the output copies, in place of the extent and cell size.</source>
      <translation>Un ráster cuya malla se copia en la salida, en lugar de la extensión y el tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Copy the grid of</source>
      <translation>Copiar la malla de</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Polygons, such as a basin. The map is cut to them, and their mean is given with its error.</source>
      <translation>Polígonos, como una cuenca. El mapa se recorta a ellos y se da su media con su error.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Points to predict at, in any CRS. They come back in the output “Predictions at the targets”.</source>
      <translation>Puntos donde predecir, en cualquier SRC. Se devuelven en la salida “Predicciones en los puntos de destino”.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Target points</source>
      <translation>Puntos de destino</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>The nearest stations behind each estimate; 0 is all. Blank: all up to 1,000 stations, else 32 or more.</source>
      <translation>Las estaciones más cercanas que intervienen en cada estimación; 0 son todas. En blanco: todas hasta 1000 estaciones; si hay más, 32 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>In metres when the layer has a CRS. Places with no station this near get no data.</source>
      <translation>En metros si la capa tiene SRC. Los lugares sin ninguna estación a esta distancia quedan sin dato.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Search radius</source>
      <translation>Radio de búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Predictions below this are raised to it. Left blank, it is zero for data that are plainly rain.</source>
      <translation>Las predicciones menores se elevan a este valor. En blanco, es cero para datos que claramente son de lluvia.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Lowest possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Highest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Predictions above this are lowered to it.</source>
      <translation>Las predicciones mayores se reducen a este valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Prediction</source>
      <translation>Predicción</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>The target points with the fields prediction and std_error.</source>
      <translation>Los puntos de destino con los campos prediction y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Each station predicted from the others: observed, prediction, std_error, residual and z_score.</source>
      <translation>Cada estación predicha a partir de las demás: observed, prediction, std_error, residual y z_score.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Share of stations inside their 95% interval, from 0 to 1</source>
      <translation>Proporción de estaciones dentro de su intervalo del 95%, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Mean over the mask</source>
      <translation>Media sobre la máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surface.py" />
      <source>Standard error of the mean over the mask</source>
      <translation>Error estándar de la media sobre la máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/tables.py" />
      <source>How to read dates such as 01/02/2024. Automatic goes by the dates that can only be read one way, and stops if there are none.</source>
      <translation>Cómo leer fechas como 01/02/2024. Automático se guía por las fechas que solo admiten una lectura, y se detiene si no hay ninguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/tables.py" />
      <source>Day first (31/01/2024)</source>
      <translation>Primero el día (31/01/2024)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/tables.py" />
      <source>Month first (01/31/2024)</source>
      <translation>Primero el mes (01/31/2024)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/tables.py" />
      <source>Order of day and month</source>
      <translation>Orden del día y el mes</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Spherical</source>
      <translation>Esférico</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Gaussian</source>
      <translation>Gaussiano</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Matérn</source>
      <translation>Matérn</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Circular</source>
      <translation>Circular</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Cubic</source>
      <translation>Cúbico</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Cardinal sine</source>
      <translation>Seno cardinal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Powered exponential</source>
      <translation>Exponencial potencial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Cauchy</source>
      <translation>Cauchy</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Power</source>
      <translation>Potencial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Pure nugget</source>
      <translation>Efecto pepita puro</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Variogram model</source>
      <translation>Modelo de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Automatic blends exponential, spherical and Matérn models, with and without anisotropy.</source>
      <translation>El automático combina los modelos exponencial, esférico y Matérn, con y sin anisotropía.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Nugget</source>
      <translation>Efecto pepita</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The variance between stations side by side, in squared (transformed) units. Blank: fitted.</source>
      <translation>La varianza entre estaciones contiguas, en unidades (transformadas) al cuadrado. En blanco: se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Partial sill</source>
      <translation>Meseta parcial</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The variance above the nugget. Blank: fitted.</source>
      <translation>La varianza por encima del efecto pepita. En blanco: se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The model's scale parameter along the azimuth, in metres when the layer has a CRS. Blank: fitted.</source>
      <translation>El parámetro de escala del modelo a lo largo del acimut, en metros si la capa tiene SRC. En blanco: se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The smoothness or exponent of the Matérn, powered exponential, Cauchy and power models. Blank: fitted.</source>
      <translation>La suavidad o el exponente de los modelos Matérn, exponencial potencial, Cauchy y potencial. En blanco: se ajusta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>By default a named model is the same in all directions, unless an azimuth or a ratio is given.</source>
      <translation>De forma predeterminada, un modelo elegido es igual en todas las direcciones, salvo que se indique un acimut o una razón.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Fit it</source>
      <translation>Ajustarla</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Azimuth</source>
      <translation>Acimut</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The direction of the longest range, in degrees clockwise from north.</source>
      <translation>La dirección del mayor alcance, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Anisotropy ratio</source>
      <translation>Razón de anisotropía</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>The shortest range over the longest.</source>
      <translation>El menor alcance dividido por el mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Fitting method</source>
      <translation>Método de ajuste</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Likelihood uses every pair of stations, needs no distance classes, and is usually the most accurate.</source>
      <translation>La verosimilitud usa todos los pares de estaciones, no necesita clases de distancia y suele ser la más exacta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Restricted maximum likelihood (REML)</source>
      <translation>Máxima verosimilitud restringida (REML)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Weighted least squares</source>
      <translation>Mínimos cuadrados ponderados</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Lowest leave-one-out error</source>
      <translation>Menor error de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>0 for ordinary kriging; 1 (a plane) or 2 (quadratic) for universal kriging.</source>
      <translation>0 para kriging ordinario; 1 (un plano) o 2 (cuadrática) para kriging universal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Order of the trend to remove</source>
      <translation>Orden de la tendencia que se resta</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>Variogram file</source>
      <translation>Archivo de variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/variogram.py" />
      <source>A file from the Variogram algorithm, used as it is in place of a fit.</source>
      <translation>Un archivo del algoritmo Variograma, que se usa tal cual en lugar de un ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Stations behind each estimate</source>
      <translation>Estaciones usadas en cada estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Cosineogram's nugget</source>
      <translation>Efecto pepita del cosenograma</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Cosineogram's plateau</source>
      <translation>Nivel de base del cosenograma</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Cross-validated mean angle error</source>
      <translation>Error angular medio de la validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Directions at the stations</source>
      <translation>Direcciones en las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The share of stations in each sector, with directions as given.</source>
      <translation>La proporción de estaciones en cada sector, con las direcciones tal como se dieron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Each station's arrow, and the one predicted without it. A dense network is thinned.</source>
      <translation>La flecha de cada estación y la que se predice sin ella. De una red densa se muestra solo una parte.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Each station was predicted from the others, with any trend refitted without it. Errors go the short way round the circle. The cosineogram saw all the stations and the intervals were scaled to hold 95% of these errors, so the scores are slightly optimistic. In the scatter plot, dots in the far corners are small errors across north.</source>
      <translation>Cada estación se predijo a partir de las demás, con la tendencia, si la hay, reajustada sin ella. Los errores se miden por el arco más corto. El cosenograma usó todas las estaciones y los intervalos se escalaron para contener el 95% de estos errores, así que los indicadores son algo optimistas. En el diagrama de dispersión, los puntos de las esquinas alejadas son errores pequeños a uno y otro lado del norte.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Data and settings</source>
      <translation>Datos y configuración</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Mean direction</source>
      <translation>Dirección media</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Length of the mean vector (1 when all agree)</source>
      <translation>Longitud del vector medio (1 si todas coinciden)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The predicted direction. Arrows point the way the flow goes.</source>
      <translation>La dirección predicha. Las flechas apuntan hacia donde va el flujo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Its standard error, which is large far from the stations and where they disagree.</source>
      <translation>Su error estándar, que es grande lejos de las estaciones y donde estas discrepan.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The speed, by ordinary kriging. Its cross-validated RMSE is {rmse}.</source>
      <translation>La velocidad, por kriging ordinario. Su RMSE de validación cruzada es {rmse}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The cosineogram: the mean cosine of the angle between two stations, by distance. 1 is agreement.</source>
      <translation>El cosenograma: el coseno medio del ángulo entre dos estaciones, según la distancia. 1 es coincidencia total.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The model is fitted by likelihood, which weighs the short distances most.</source>
      <translation>El modelo se ajusta por verosimilitud, que da más peso a las distancias cortas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The trend has been removed.</source>
      <translation>Se ha restado la tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Practical range</source>
      <translation>Alcance práctico</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Plateau</source>
      <translation>Nivel de base</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Trends compared</source>
      <translation>Comparación de tendencias</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>The trend was chosen by the user. Lower scores are better.</source>
      <translation>La tendencia fue elegida por el usuario. Los valores más bajos son mejores.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>No trend was tried: that takes 20 stations, with directions that differ.</source>
      <translation>No se probó ninguna tendencia: se requieren 20 estaciones, con direcciones que difieran.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Lower scores are better. The lowest mean angle error wins, but a trend is used only if it beats no trend by more than the standard error of its gain.</source>
      <translation>Los valores más bajos son mejores. Gana el menor error angular medio, pero una tendencia solo se usa si su ventaja sobre no usar ninguna supera el error estándar de esa ventaja.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Mean angle error</source>
      <translation>Error angular medio</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Mean of 1 − cos(error)</source>
      <translation>Media de 1 − cos(error)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Mean difference of cosines</source>
      <translation>Diferencia media de cosenos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular.py" />
      <source>Circular variance of errors</source>
      <translation>Varianza circular de los errores</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>E</source>
      <translation>E</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>S</source>
      <translation>S</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>W</source>
      <translation>O</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>Calm: {share}</source>
      <translation>Calma: {share}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>No speed</source>
      <translation>Sin velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>Mean cosine</source>
      <translation>Coseno medio</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/circular_plots.py" />
      <source>Predicted</source>
      <translation>Predicho</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Zones are paler where the top membership is lower. Diamonds are ambiguous features.</source>
      <translation>Las zonas son más pálidas donde la mayor pertenencia es más baja. Los rombos son objetos espaciales ambiguos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Each feature's silhouette: near 1 it sits well in its cluster, and below 0 it is nearer to another.</source>
      <translation>La silueta de cada objeto espacial: cerca de 1 encaja bien en su grupo, y por debajo de 0 está más cerca de otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Each cluster's profile</source>
      <translation>Perfil de cada grupo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>The means of each cluster's features. Clusters are numbered by the first field, lowest first.</source>
      <translation>Las medias de los objetos espaciales de cada grupo. Los grupos se numeran según el primer campo, de menor a mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Each cluster's median and middle half, in standard deviations from the mean of all the features.</source>
      <translation>La mediana y la mitad central de cada grupo, en desviaciones estándar respecto de la media de todos los objetos espaciales.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Each cluster's mean of “{name}” at each date.</source>
      <translation>La media de “{name}” de cada grupo en cada fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Between clusters</source>
      <translation>Entre grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>A feature is ambiguous when its top membership is under 0.5 and within 0.15 of the second.</source>
      <translation>Un objeto espacial es ambiguo cuando su mayor pertenencia es menor que 0.5 y no supera a la segunda en más de 0.15.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>No feature meets that rule. These are the most evenly split:</source>
      <translation>Ningún objeto espacial cumple esa regla. Estos son los más repartidos:</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>These are the {count} most evenly split.</source>
      <translation>Estos son los {count} más repartidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Feature</source>
      <translation>Objeto espacial</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Cluster</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Membership</source>
      <translation>Pertenencia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Second cluster</source>
      <translation>Segundo grupo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>How many clusters</source>
      <translation>Cuántos grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>The number of clusters was given. Of those tried, {count} has the highest mean silhouette, {width:.3f}.</source>
      <translation>El número de grupos fue indicado. De los probados, {count} tiene la mayor silueta media, {width:.3f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>{count} clusters were chosen, for having the highest mean silhouette, {width:.3f}.</source>
      <translation>Se eligieron {count} grupos, por tener la mayor silueta media, {width:.3f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>A star marks numbers that are passed over, because clusters ran together or only outliers split off.</source>
      <translation>Un asterisco marca los números descartados porque los grupos se confundieron o solo se separaron valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>This comparison is of the values alone, without the spatial weight.</source>
      <translation>Esta comparación considera solo los valores, sin el peso espacial.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>It uses a seeded sample of {count} features.</source>
      <translation>Usa una muestra de {count} objetos espaciales, fijada por la semilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Silhouette</source>
      <translation>Silueta</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Dunn index</source>
      <translation>Índice de Dunn</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Xie-Beni index</source>
      <translation>Índice de Xie-Beni</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Partition coefficient</source>
      <translation>Coeficiente de partición</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Pseudo-F</source>
      <translation>Pseudo-F</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Pseudo-t²</source>
      <translation>Pseudo-t²</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Look for a high silhouette, Dunn index and pseudo-F, a low Xie-Beni index, a bend in R², and a fall in pseudo-t² just after a peak. The last three describe Ward's tree.</source>
      <translation>Busque valores altos de silueta, índice de Dunn y pseudo-F, un índice de Xie-Beni bajo, un codo en R² y una caída de pseudo-t² justo después de un pico. Los tres últimos describen el árbol de Ward.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Ward's dendrogram. The dashed line cuts it into as many groups as there are clusters.</source>
      <translation>Dendrograma de Ward. La línea discontinua lo corta en tantas ramas como grupos hay.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Standardised</source>
      <translation>Estandarizado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Dates</source>
      <translation>Fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>The penalty's beta</source>
      <translation>Beta de la penalización</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Neighbouring pairs in one cluster</source>
      <translation>Pares vecinos en un mismo grupo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering.py" />
      <source>Features that fall in their own zone when left out of the map</source>
      <translation>Objetos espaciales que caen en su propia zona al excluirlos del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering_plots.py" />
      <source>Standard deviations</source>
      <translation>Desviaciones estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/clustering_plots.py" />
      <source>Features in each branch</source>
      <translation>Objetos espaciales en cada rama</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Digital elevation model</source>
      <translation>Modelo digital de elevación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Range of heights</source>
      <translation>Rango de alturas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Root mean square residual</source>
      <translation>Residuo cuadrático medio (raíz)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Places to check</source>
      <translation>Lugares por revisar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Columns and rows</source>
      <translation>Columnas y filas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Resolutions fitted, from coarse to fine</source>
      <translation>Resoluciones ajustadas, de gruesa a fina</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Hillshade, lit from the north-west, with the relief scaled to show terraces, trenches or stripes.</source>
      <translation>Sombreado con luz del noroeste y el relieve escalado para revelar terrazas, zanjas o franjas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Heights, the lines that were made to descend (blue), the sinks and the places to check.</source>
      <translation>Las alturas, las líneas a las que se impuso el descenso (en azul), los sumideros y los lugares por revisar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Fit to the data</source>
      <translation>Ajuste a los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>A residual is a given height minus the DEM at that place. Residuals show how closely the DEM follows its data; its error between the data is larger.</source>
      <translation>Un residuo es una altura dada menos el MDE en ese lugar. Los residuos muestran cuánto se ciñe el MDE a sus datos; su error entre los datos es mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Root mean square</source>
      <translation>Raíz de la media cuadrática</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>95% are within</source>
      <translation>El 95% no supera</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Largest</source>
      <translation>Mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>The residuals, without the largest 1%.</source>
      <translation>Los residuos, sin el 1% más grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Height above the contour below</source>
      <translation>Altura sobre la curva de nivel inferior</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Share of cells (%)</source>
      <translation>Proporción de celdas (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Height modulo the contour interval, lakes aside. Natural slopes follow the dashed line; a first bar several times the others means terraces at the contours.</source>
      <translation>Altura módulo la equidistancia, sin los lagos. Las laderas naturales siguen la línea discontinua; una primera barra varias veces mayor que las demás indica terrazas en las curvas de nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>These are the deepest. The output “Remaining sinks” has them all.</source>
      <translation>Estos son los más profundos. La salida “Sumideros restantes” los contiene todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Given height</source>
      <translation>Altura dada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>Expected height</source>
      <translation>Altura esperada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem.py" />
      <source>These are the first of each kind. The output “Large residuals and data problems” has them all.</source>
      <translation>Estos son los primeros de cada tipo. La salida “Residuos grandes y problemas de los datos” los contiene todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Height unlike its neighbours</source>
      <translation>Altura discordante con sus vecinas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Missing height</source>
      <translation>Altura faltante</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Looping stream</source>
      <translation>Cauce en bucle</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Conflict with a stream</source>
      <translation>Conflicto con un cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Crossing contours</source>
      <translation>Curvas de nivel cruzadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Large residual</source>
      <translation>Residuo grande</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Sink that could not be drained</source>
      <translation>Sumidero que no se pudo drenar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Lake with no outlet</source>
      <translation>Lago sin desagüe</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Known sink</source>
      <translation>Sumidero conocido</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>contour #{id}</source>
      <translation>curva de nivel n.º {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>spot height #{id}</source>
      <translation>punto acotado n.º {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>stream #{id}</source>
      <translation>cauce n.º {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>sink #{id}</source>
      <translation>sumidero n.º {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>lake #{id}</source>
      <translation>lago n.º {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Tolerances: {first:.4g} for the heights, {second:.4g} for barriers, {third:.4g} for stream conflicts.</source>
      <translation>Tolerancias: {first:.4g} para las alturas, {second:.4g} para las barreras y {third:.4g} para los conflictos con cauces.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>The contour interval was detected as {interval:g}.</source>
      <translation>Se detectó una equidistancia de {interval:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>{feature} at ({place})</source>
      <translation>{feature} en ({place})</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Sinks that could not be drained within the tolerances: {count}. The deepest, at ({place}), is {depth:.4g} deep. Each is a real depression or marks an error in the data.</source>
      <translation>Sumideros que no se pudieron drenar dentro de las tolerancias: {count}. El más profundo, en ({place}), tiene una profundidad de {depth:.4g}. Cada uno es una depresión real o señala un error en los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Features left out because their height is far from all their neighbours': {count}. Correct {places}.</source>
      <translation>Objetos espaciales excluidos porque su altura dista mucho de la de todos sus vecinos: {count}. Corrija: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Features that may be mislabelled, but were used: {count}. Check {places}.</source>
      <translation>Objetos espaciales que pueden estar mal acotados, pero se usaron: {count}. Revise: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Features left out for having no height: {count}. See {places}.</source>
      <translation>Objetos espaciales excluidos por no tener altura: {count}. Vea: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Streams that run in a loop, which cannot descend all round: {count}. See {places}.</source>
      <translation>Cauces que forman un bucle, que no puede descender en todo su recorrido: {count}. Vea: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Streams drawn uphill, which were reversed: {count}. See {places}.</source>
      <translation>Cauces trazados cuesta arriba, que se invirtieron: {count}. Vea: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Streams in conflict with the heights: {count}. See {places}.</source>
      <translation>Cauces en conflicto con las alturas: {count}. Vea: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Contours that cross or touch one of another height: {count}. See {places}.</source>
      <translation>Curvas de nivel que cruzan o tocan otra de distinta altura: {count}. Vea: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Features with a large residual: {count}. The worst: {places}.</source>
      <translation>Objetos espaciales con un residuo grande: {count}. Los peores: {places}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>The contours are on average less than a cell apart, so the DEM loses detail. A cell size of about {size:.2g} would keep it.</source>
      <translation>Las curvas de nivel distan en promedio menos de una celda, así que el MDE pierde detalle. Un tamaño de celda cercano a {size:.2g} lo conservaría.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>About {share:.0%} of the map is far from every height, and is a guess. Add data, or give a mask.</source>
      <translation>Cerca del {share:.0%} del mapa está lejos de toda altura y es una conjetura. Agregue datos o indique una máscara.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/dem_findings.py" />
      <source>Lakes not used for being off the grid or smaller than a cell: {count}.</source>
      <translation>Lagos no usados por quedar fuera de la malla o ser menores que una celda: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>These are the errors of a short gap. Long gaps and stations with no record have larger ones, which each estimate's standard error and the expected errors below take into account.</source>
      <translation>Estos son los errores de una interrupción corta. Las interrupciones largas y las estaciones sin registro tienen errores mayores, que se consideran en el error estándar de cada estimación y en los errores esperados de más abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>The gaps, by station and date.</source>
      <translation>Los datos faltantes, por estación y fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Where the gaps are.</source>
      <translation>Dónde faltan datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Left empty: too few stations on the date</source>
      <translation>Sin completar: muy pocas estaciones en la fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Left empty: outside the station's period of record</source>
      <translation>Sin completar: fuera del período de registro de la estación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Left empty: the station lacks a covariate</source>
      <translation>Sin completar: la estación carece de una covariable</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Left empty: the station has no point</source>
      <translation>Sin completar: la estación no tiene punto</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Dry share of the observed values</source>
      <translation>Proporción sin lluvia de los valores observados</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Dry share of the filled values</source>
      <translation>Proporción sin lluvia de los valores completados</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Filled</source>
      <translation>Completado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/fillgaps.py" />
      <source>Stations, the most complete first</source>
      <translation>Estaciones, las más completas primero</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/gridseries.py" />
      <source>Dates mapped</source>
      <translation>Fechas mapeadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/gridseries.py" />
      <source>Cross-validated MAE</source>
      <translation>MAE por validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/gridseries.py" />
      <source>Each date's mean over the mask, with its 95% interval.</source>
      <translation>La media de cada fecha sobre la máscara, con su intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/gridseries.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/gridseries.py" />
      <source>{date} (band {band}), the date with the greatest contrasts. Method: {method}.</source>
      <translation>{date} (banda {band}), la fecha con los mayores contrastes. Método: {method}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>{kind}, with external drift</source>
      <translation>{kind}, con deriva externa</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>All stations</source>
      <translation>Todas las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>The nearest {count} stations</source>
      <translation>Las {count} estaciones más cercanas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>Neighbourhood</source>
      <translation>Vecindario</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>{estimate} (variance {variance})</source>
      <translation>{estimate} (varianza {variance})</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>Generalised least-squares mean ± standard error</source>
      <translation>Media por mínimos cuadrados generalizados ± error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/kriging.py" />
      <source>Change per unit of {name} ± standard error</source>
      <translation>Cambio por unidad de {name} ± error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The stations to keep, drop and add, in the area that they serve.</source>
      <translation>Las estaciones que se conservan, se cierran y se agregan, en el área que cubren.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The root of the mean kriging variance over the area, by the size of the network.</source>
      <translation>La raíz de la varianza media de kriging en el área, según el tamaño de la red.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The station with the smallest standardised residual was dropped and the spline refitted, again and again.</source>
      <translation>Se eliminó la estación con el menor residuo estandarizado y se reajustó el spline, una y otra vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>{size} is recommended: the last size before a significant rise in error.</source>
      <translation>Se recomienda {size}: el último tamaño antes de un aumento significativo del error.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Stations were added where they lower the mean kriging variance most, and then exchanged.</source>
      <translation>Se agregaron estaciones donde más reducen la varianza media de kriging, y luego se hicieron intercambios.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>{size} is recommended: the smallest network that lowers the error by {tolerance:g}%, if any does.</source>
      <translation>Se recomienda {size}: la red más pequeña que reduce el error un {tolerance:g}%, si alguna lo logra.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The stations that the mean kriging variance misses least were dropped, and then exchanged.</source>
      <translation>Se cerraron las estaciones que menos afectan la varianza media de kriging, y luego se hicieron intercambios.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>{size} is recommended: dropping more would raise the error by over {tolerance:g}%.</source>
      <translation>Se recomienda {size}: cerrar más aumentaría el error en más de un {tolerance:g}%.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>{size} stations were asked for.</source>
      <translation>Se pidieron {size} estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>{size} is the smallest network that was tried.</source>
      <translation>{size} es el tamaño de la red más pequeña que se probó.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The price, in the data's units</source>
      <translation>El costo, en las unidades de los datos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Now</source>
      <translation>Actual</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Proposed</source>
      <translation>Propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Random: median</source>
      <translation>Aleatorias: mediana</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Random: best</source>
      <translation>Aleatorias: la mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Random networks beaten</source>
      <translation>Redes aleatorias superadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The standard error over the area is what the variogram expects, and is only as good as that model.</source>
      <translation>El error estándar en el área es el que prevé el variograma, y solo es tan bueno como ese modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>It was found on the transformed scale, and is approximate in the data's units.</source>
      <translation>Se obtuvo en la escala transformada y es aproximado en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The error at the closed stations is measured: it is the root mean square error of kriging them from those kept. The present and the random networks are scored at the same stations, and never use a station to predict itself.</source>
      <translation>El error en las estaciones cerradas es medido: es la raíz del error cuadrático medio al estimarlas por kriging con las conservadas. La red actual y las aleatorias se evalúan en las mismas estaciones, y nunca usan una estación para predecirse a sí misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The F test closes the stations that are easiest to predict, which flatters this error.</source>
      <translation>La prueba F cierra las estaciones más fáciles de predecir, lo que hace que este error parezca menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The check field took no part in the choice, so its row is the fairer of the measured ones.</source>
      <translation>El campo de comprobación no intervino en la elección, por lo que su fila es la más imparcial de las medidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The proposed network among random ones of the same size. Further left is better.</source>
      <translation>La red propuesta entre redes aleatorias del mismo tamaño. Cuanto más a la izquierda, mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Each new high in the mean square residual (MSR) over all the original stations is tested against the previous high. The table has the tests nearest to the proposed size; the output “Steps” has them all.</source>
      <translation>Cada nuevo máximo del residuo cuadrático medio (MSR) en todas las estaciones originales se contrasta con el máximo anterior. La tabla tiene las pruebas más cercanas al tamaño propuesto; la salida “Pasos” las tiene todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The root of the MSR over all the original stations, by the size of the network.</source>
      <translation>La raíz del MSR en todas las estaciones originales, según el tamaño de la red.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Against</source>
      <translation>Frente a</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>MSR</source>
      <translation>MSR</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Signal</source>
      <translation>Señal</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>p-value</source>
      <translation>Valor p</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Influence</source>
      <translation>Influencia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>The spline was refitted without each station. Influence is how far that moves a statistic outside its quartiles, in interquartile ranges. Half the stations lie outside by definition; above 1.5 a station stands out, and is either vital or faulty.</source>
      <translation>El spline se reajustó sin cada estación. La influencia es cuánto desplaza eso un estadístico fuera de sus cuartiles, en rangos intercuartílicos. Por definición, la mitad de las estaciones queda fuera; por encima de 1.5 una estación se destaca, y es esencial o tiene errores.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>Statistics moved</source>
      <translation>Estadísticos desplazados</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>First to add</source>
      <translation>Primeras en agregarse</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network.py" />
      <source>First to drop</source>
      <translation>Primeras en cerrarse</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>Random</source>
      <translation>Aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>The standard error of kriging now.</source>
      <translation>El error estándar actual del kriging.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>The same for the proposed network, on the same scale.</source>
      <translation>Lo mismo para la red propuesta, en la misma escala.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>Networks</source>
      <translation>Redes</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>Root MSR</source>
      <translation>Raíz del MSR</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/network_plots.py" />
      <source>Significant rise</source>
      <translation>Aumento significativo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/page.py" />
      <source>The report has no plots, because the Python library matplotlib is not installed.</source>
      <translation>El informe no tiene gráficos porque no está instalada la biblioteca de Python matplotlib.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/page.py" />
      <source>Made with Isohyet for QGIS, algorithm {id}.</source>
      <translation>Elaborado con Isohyet para QGIS, algoritmo {id}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/page.py" />
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/page.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/page.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/plots.py" />
      <source>coordinate units</source>
      <translation>unidades de las coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Rank index</source>
      <translation>Índice de posición</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>{name}: higher is better</source>
      <translation>{name}: mayor es mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>{name}: lower is better</source>
      <translation>{name}: menor es mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Response surface of {name}</source>
      <translation>Superficie de respuesta de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Runs with scores</source>
      <translation>Corridas con puntajes</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best so far</source>
      <translation>La mejor hasta ahora</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Run {name}</source>
      <translation>Corrida {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best predicted response</source>
      <translation>Mejor respuesta estimada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Its standard error</source>
      <translation>Su error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Share of {name}</source>
      <translation>Proporción de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>The response along each parameter, averaged over the others. Dots are the runs.</source>
      <translation>La respuesta a lo largo de cada parámetro, promediada sobre los demás. Los puntos son las corridas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best setting and effects</source>
      <translation>Mejor configuración y efectos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best predicted</source>
      <translation>Mejor estimada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best run</source>
      <translation>Mejor corrida</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Share of the effect</source>
      <translation>Proporción del efecto</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Main effect</source>
      <translation>Efecto principal</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Total effect</source>
      <translation>Efecto total</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>The main effect is the part of the surface's variance, within these bounds, that a parameter causes alone. The total effect adds its interactions with the others. The shares are the total effects, scaled to add up to 100%. A parameter with almost no share may as well take any value.</source>
      <translation>El efecto principal es la parte de la varianza de la superficie, dentro de estos límites, que un parámetro causa por sí solo. El efecto total suma sus interacciones con los demás. Las proporciones son los efectos totales, escalados para sumar 100%. Un parámetro con una proporción casi nula puede tomar cualquier valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Response and its error</source>
      <translation>La respuesta y su error</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Ordinary kriging, with a Matérn variogram that has a range for each parameter, averaged over the ranges that the runs allow. The scatter that no smooth surface explains has a standard deviation of {noise:.2g}, and is part of every standard error.</source>
      <translation>Kriging ordinario, con un variograma de Matérn que tiene un alcance por parámetro, promediado sobre los alcances que las corridas admiten. La dispersión que ninguna superficie suave explica tiene una desviación estándar de {noise:.2g}, y forma parte de cada error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>The kriged response, with its 95% interval.</source>
      <translation>La respuesta estimada por kriging, con su intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Each pair of plots cuts through the best predicted setting along two of the most influential parameters. The runs differ in the others too, so most do not lie in the cut.</source>
      <translation>Cada par de gráficos es un corte por la mejor configuración estimada a lo largo de dos de los parámetros más influyentes. Las corridas también difieren en los demás, por lo que la mayoría no está en el corte.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>The kriged response (left) and its standard error (right).</source>
      <translation>La respuesta estimada por kriging (izquierda) y su error estándar (derecha).</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Next runs</source>
      <translation>Próximas corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Chosen in turn for their expected improvement, which is high where the response is good or still uncertain. Each figure is what the run adds to those above it. Stop once all are negligible.</source>
      <translation>Elegidas una a una por su mejora esperada, que es alta donde la respuesta es buena o aún incierta. Cada cifra es lo que la corrida aporta a las anteriores. Deténgase cuando todas sean despreciables.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Run</source>
      <translation>Corrida</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Expected improvement</source>
      <translation>Mejora esperada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Each setting was left out in turn and predicted from the other runs. The variograms were reweighted rather than fitted anew, so the scores are slightly optimistic.</source>
      <translation>Cada configuración se omitió por turno y se estimó a partir de las demás corridas. Los variogramas se reponderaron en vez de ajustarse de nuevo, por lo que los resultados son algo optimistas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Runs inside their 95% interval</source>
      <translation>Corridas dentro de su intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Observed against predicted, with 95% intervals. Dots on the line are perfect.</source>
      <translation>Observado frente a estimado, con intervalos del 95%. Los puntos sobre la línea son perfectos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Errors divided by their standard errors. About 95% should lie in the band; check any run that is named.</source>
      <translation>Errores divididos por sus errores estándar. Cerca del 95% debería caer en la banda; revise toda corrida rotulada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>Best runs</source>
      <translation>Mejores corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>The rank index adds up a run's rank in each score. The best has rank 1, and ties share a rank.</source>
      <translation>El índice de posición suma la posición de una corrida en cada puntaje. La mejor ocupa la posición 1, y los empates comparten posición.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>{name} (higher is better)</source>
      <translation>{name} (mayor es mejor)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response.py" />
      <source>{name} (lower is better)</source>
      <translation>{name} (menor es mejor)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response_plots.py" />
      <source>Standardised error (z)</source>
      <translation>Error estandarizado (z)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response_plots.py" />
      <source>Runs</source>
      <translation>Corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/response_plots.py" />
      <source>No score</source>
      <translation>Sin puntaje</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Cross-validation of “{field}” on {count} values: MAE {mae:.4g}, RMSE {rmse:.4g}, and {share:.0%} inside their 95% interval.</source>
      <translation>Validación cruzada de “{field}” con {count} valores: MAE {mae:.4g}, RMSE {rmse:.4g} y {share:.0%} dentro de su intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Observations of “{field}” far from their estimate: {count}. They were kept. Check first: {examples}.</source>
      <translation>Observaciones de “{field}” alejadas de su estimación: {count}. Se conservaron. Revise primero: {examples}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>{field}, wet</source>
      <translation>{field}, con lluvia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>{field}, dry</source>
      <translation>{field}, sin lluvia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Each observation was left out in turn and estimated without it. MAE is the mean absolute error, in the data's units. The range is that of the date's observations, or 180° for directions. A positive bias means that the estimates run high. The standard errors were scaled to match these misses.</source>
      <translation>Cada observación se excluyó por turno y se estimó sin ella. MAE es el error absoluto medio, en las unidades de los datos. El rango es el de las observaciones de la fecha, o 180° para direcciones. Un sesgo positivo significa que las estimaciones tienden a ser altas. Los errores estándar se escalaron para ajustarse a estas diferencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>MAE</source>
      <translation>MAE</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>MAE as a share of the range</source>
      <translation>MAE como proporción del rango</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Dates won</source>
      <translation>Fechas ganadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>MAE if used alone</source>
      <translation>MAE si se usa solo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Extra error if used alone</source>
      <translation>Error adicional si se usa solo</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>As chosen</source>
      <translation>Según lo elegido</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>The error through the seasons.</source>
      <translation>El error a lo largo del año.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Stations with a value on the date</source>
      <translation>Estaciones con valor en la fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>The error against the number of stations.</source>
      <translation>El error frente al número de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>No observation lies far from its own estimate.</source>
      <translation>Ninguna observación queda lejos de su propia estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Observations more than {limit:.1f} standard errors from their own estimate: {count}. These are the worst. Each may be a slip or real local weather, and all were kept.</source>
      <translation>Observaciones a más de {limit:.1f} errores estándar de su propia estimación: {count}. Estas son las peores. Cada una puede ser una equivocación o un fenómeno local real, y todas se conservaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/series.py" />
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Realisations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Distribution</source>
      <translation>Distribución</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Grid</source>
      <translation>Malla</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>The first realisation. Each of the others is as likely.</source>
      <translation>La primera realización. Cada una de las demás es igual de probable.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>The share of the realisations above {threshold:g}.</source>
      <translation>La proporción de realizaciones por encima de {threshold:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>The share of the realisations between {threshold:g} and {upper:g}.</source>
      <translation>La proporción de realizaciones entre {threshold:g} y {upper:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Variogram and distribution</source>
      <translation>Variograma y distribución</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>This is the variogram of the directions' unit vectors, scaled to a total sill of 1.</source>
      <translation>Este es el variograma de los vectores unitarios de las direcciones, escalado a una meseta total de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>This is the variogram of the directions' normal scores, scaled to a total sill of 1.</source>
      <translation>Este es el variograma de los puntajes normales de las direcciones, escalado a una meseta total de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>The variogram is on the transformed scale.</source>
      <translation>El variograma está en la escala transformada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Values at a sample of cells in the first realisations.</source>
      <translation>Valores en una muestra de celdas de las primeras realizaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>The first realisations' variograms scatter about the model, the more so when its range is long.</source>
      <translation>Los variogramas de las primeras realizaciones se dispersan alrededor del modelo, tanto más cuanto mayor es su alcance.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Where the stations depart from the model, the realisations follow the stations.</source>
      <translation>Donde las estaciones se apartan del modelo, las realizaciones siguen a las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/simulation.py" />
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Change per unit of {name}</source>
      <translation>Cambio por unidad de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Root GCV</source>
      <translation>Raíz de GCV</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Generalised cross-validation (GCV)</source>
      <translation>Validación cruzada generalizada (GCV)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Generalised maximum likelihood</source>
      <translation>Máxima verosimilitud generalizada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>The given signal</source>
      <translation>La señal indicada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Half the stations, as the criterion ran to interpolation</source>
      <translation>La mitad de las estaciones, pues el criterio llegó a la interpolación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>None needed</source>
      <translation>No se necesita</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Order of the derivative</source>
      <translation>Orden de la derivada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Knots</source>
      <translation>Nudos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Kind of standard error</source>
      <translation>Tipo de error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Of the smooth surface alone</source>
      <translation>Solo de la superficie suavizada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Change per unit of {name}, averaged over the stations, ± standard error</source>
      <translation>Cambio por unidad de {name}, promediado en las estaciones, ± error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>These figures, the statistics and the residuals are on the transformed scale.</source>
      <translation>Estas cifras, los estadísticos y los residuos están en la escala transformada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Statistics</source>
      <translation>Estadísticos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Root GCV at every amount of smoothing. The dashed line is half the stations.</source>
      <translation>Raíz de GCV para cada grado de suavizado. La línea discontinua es la mitad de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Largest residuals</source>
      <translation>Mayores residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Each model that the inputs allow was fitted, and the one with the lowest GCV was kept.</source>
      <translation>Se ajustó cada modelo que permiten las entradas y se conservó el de menor GCV.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Chosen</source>
      <translation>Elegido</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Root MSE</source>
      <translation>Raíz de MSE</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Mean square error in predicting a new observation</source>
      <translation>Error cuadrático medio al predecir una nueva observación</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Mean square residual at the stations</source>
      <translation>Residuo cuadrático medio en las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Variance of the stations' noise about the true surface</source>
      <translation>Varianza del ruido de las estaciones en torno a la superficie verdadera</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Mean square error of the fitted values against the true surface</source>
      <translation>Error cuadrático medio de los valores ajustados respecto de la superficie verdadera</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Degrees of freedom of the surface; best under half the stations</source>
      <translation>Grados de libertad de la superficie; conviene que sean menos de la mitad de las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Degrees of freedom of the residuals</source>
      <translation>Grados de libertad de los residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Smoothing parameter</source>
      <translation>Parámetro de suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>With the network's span as the unit of distance</source>
      <translation>Con la extensión de la red como unidad de distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Root GCV over the mean</source>
      <translation>Raíz de GCV sobre la media</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>For amounts such as rain, not temperatures</source>
      <translation>Para cantidades como la lluvia, no para temperaturas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Statistic</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Chi-square test of fit: {statistic} on {freedom} degrees of freedom, p = {p}. A p under 0.05 means that the surface misses the stations by more than their variances allow. The test holds only if those are true variances, known beforehand, and not just relative weights.</source>
      <translation>Prueba de ajuste chi cuadrado: {statistic} con {freedom} grados de libertad, p = {p}. Un p menor que 0.05 indica que la superficie se aparta de las estaciones más de lo que admiten sus varianzas. La prueba solo vale si son varianzas verdaderas, conocidas de antemano, y no simples pesos relativos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Fitted</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Leverage</source>
      <translation>Apalancamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/spline.py" />
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Maps and details follow for the first {count} fields.</source>
      <translation>Siguen los mapas y detalles de los primeros {count} campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Cross-validated RMSE</source>
      <translation>RMSE de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Variance explained</source>
      <translation>Varianza explicada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Mean over the mask ± standard error</source>
      <translation>Media sobre la máscara ± error estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>The prediction, with the stations.</source>
      <translation>La predicción, con las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Its standard error. About 95% of true values lie within two standard errors.</source>
      <translation>Su error estándar. Cerca del 95% de los valores verdaderos queda a menos de dos errores estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>lowest {lowest}, mean {mean}, highest {highest}, standard deviation {deviation}</source>
      <translation>mínimo {lowest}, media {mean}, máximo {highest}, desviación estándar {deviation}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>{columns} × {rows} cells of {size:.6g}</source>
      <translation>{columns} × {rows} celdas de {size:.6g}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Covariates</source>
      <translation>Covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/surface.py" />
      <source>The predictions, each on its own colour scale.</source>
      <translation>Las predicciones, cada una con su propia escala de colores.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Least squares</source>
      <translation>Mínimos cuadrados</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Generalised</source>
      <translation>Generalizado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Bins</source>
      <translation>Clases</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Hidden units</source>
      <translation>Unidades ocultas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Weight decay</source>
      <translation>Decaimiento de pesos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Change per unit of {name}, averaged over the stations</source>
      <translation>Cambio por unidad de {name}, promediado en las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Variance explained by the trend</source>
      <translation>Varianza explicada por la tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Factor on the standard errors, from cross-validation</source>
      <translation>Factor de los errores estándar, según la validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>These figures, the coefficients and the variogram are on the transformed scale.</source>
      <translation>Estas cifras, los coeficientes y el variograma están en la escala transformada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Each trend was cross-validated with its kriged residuals. Going down the table, a trend took the lead only if it was better by more than the standard error of the difference, or twice that for the quadratic and the median polish.</source>
      <translation>Cada tendencia se evaluó por validación cruzada junto con el kriging de sus residuos. Al bajar por la tabla, una tendencia tomó la delantera solo si fue mejor por más que el error estándar de la diferencia, o el doble para la cuadrática y el pulido de medianas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Clear effect</source>
      <translation>Efecto claro</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Could be chance</source>
      <translation>Podría ser azar</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Coefficients</source>
      <translation>Coeficientes</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The trend in the map. Coordinates (in metres when the layer has a CRS) and covariates are measured from their means at the stations. The standard errors allow for nearby stations being alike.</source>
      <translation>La tendencia del mapa. Las coordenadas (en metros si la capa tiene SRC) y las covariables se miden desde sus medias en las estaciones. Los errores estándar tienen en cuenta que las estaciones cercanas se parecen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Term</source>
      <translation>Término</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Coefficient</source>
      <translation>Coeficiente</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The textbook fit by ordinary least squares. It takes the stations as independent, so its p-values are too small when the residual variogram rises with distance.</source>
      <translation>El ajuste clásico por mínimos cuadrados ordinarios. Toma las estaciones como independientes, por lo que sus valores p son demasiado pequeños cuando el variograma de los residuos crece con la distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Adjusted R²</source>
      <translation>R² ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The trend explains no more than chance would.</source>
      <translation>La tendencia no explica más de lo que explicaría el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The trend explains more than chance would.</source>
      <translation>La tendencia explica más de lo que explicaría el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>F test</source>
      <translation>Prueba F</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The residuals look normally distributed.</source>
      <translation>Los residuos parecen tener distribución normal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>The residuals are not normal, so 95% intervals are approximate. Look for outliers, or try a transform.</source>
      <translation>Los residuos no son normales, por lo que los intervalos del 95% son aproximados. Busque valores atípicos o pruebe una transformación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Their skewness and tails are those of a normal distribution.</source>
      <translation>Su asimetría y sus colas son las de una distribución normal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>They are skewed or have unusual tails.</source>
      <translation>Son asimétricos o tienen colas inusuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Their spread is even across the map and the covariates.</source>
      <translation>Su dispersión es uniforme en el mapa y en las covariables.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Their spread varies, so the standard errors are too small in places. Try a transform.</source>
      <translation>Su dispersión varía, por lo que en algunos lugares los errores estándar son demasiado pequeños. Pruebe una transformación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Consecutive rows of the layer have unrelated residuals.</source>
      <translation>Las filas consecutivas de la capa tienen residuos no relacionados.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Consecutive rows have related residuals. If they are neighbours, kriging makes use of that.</source>
      <translation>Las filas consecutivas tienen residuos relacionados. Si son vecinas, el kriging lo aprovecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Tests of the residuals</source>
      <translation>Pruebas de los residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>These are the residuals of ordinary least squares, for which the tests are made.</source>
      <translation>Estos son los residuos de mínimos cuadrados ordinarios, para los que están hechas las pruebas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Test</source>
      <translation>Prueba</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Normal residuals would lie on the line.</source>
      <translation>Unos residuos normales quedarían sobre la línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/trend.py" />
      <source>Normal quantile</source>
      <translation>Cuantil normal</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Stations inside their 95% interval</source>
      <translation>Estaciones dentro de su intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Observed against predicted. Dots on the line are perfect, and suspect stations are red.</source>
      <translation>Observado frente a predicho. Los puntos sobre la línea son perfectos, y las estaciones sospechosas están en rojo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Errors divided by their standard errors. If those are honest, the bars follow the curve.</source>
      <translation>Errores divididos por sus errores estándar. Si estos son realistas, las barras siguen la curva.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Score</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Ideal</source>
      <translation>Ideal</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Root mean square error (RMSE)</source>
      <translation>Raíz del error cuadrático medio (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Mean absolute error (MAE)</source>
      <translation>Error absoluto medio (MAE)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Bias (predicted minus observed)</source>
      <translation>Sesgo (predicho menos observado)</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Root mean square of the standardised errors</source>
      <translation>Media cuadrática de los errores estandarizados</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Suspect stations</source>
      <translation>Estaciones sospechosas</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>No station lies more than three standard errors from its estimate.</source>
      <translation>Ninguna estación está a más de tres errores estándar de su estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>Stations more than three standard errors from their estimate: {count}. Chance alone gives about 3 in 1,000. Check their values and coordinates; they were kept in the map.</source>
      <translation>Estaciones a más de tres errores estándar de su estimación: {count}. El azar por sí solo da unas 3 de cada 1000. Revise sus valores y coordenadas; se conservaron en el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/validation.py" />
      <source>The residuals. A funnel shape suggests a transform.</source>
      <translation>Los residuos. Una forma de embudo sugiere una transformación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>{model} with sill {sill:.4g} and range {range:.7g}</source>
      <translation>{model} con meseta {sill:.4g} y alcance {range:.7g}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>shape {shape:.3g}</source>
      <translation>forma {shape:.3g}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>azimuth {azimuth:.0f}°, ratio {ratio:.2f}</source>
      <translation>acimut {azimuth:.0f}°, razón {ratio:.2f}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Variogram: nugget {nugget:.4g}</source>
      <translation>Variograma: efecto pepita {nugget:.4g}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>The variogram was read from a file.</source>
      <translation>El variograma se leyó de un archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Every model was fitted, and the one with the lowest leave-one-out error was kept.</source>
      <translation>Se ajustaron todos los modelos y se conservó el de menor error de validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Exponential, spherical and Matérn models were fitted, with anisotropy too where the stations can show it, and blended by how well each explains the data. A blend predicts more steadily than any one model.</source>
      <translation>Se ajustaron los modelos exponencial, esférico y Matérn, también con anisotropía cuando las estaciones permiten verla, y se combinaron según lo bien que cada uno explica los datos. Una combinación estima de forma más estable que cualquier modelo solo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>The model was chosen by the user. Numbers that were given were held, and any others were fitted.</source>
      <translation>El modelo fue elegido por el usuario. Los valores indicados se mantuvieron fijos y los demás se ajustaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Sill</source>
      <translation>Meseta</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Ratio</source>
      <translation>Razón</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>The range is longer than the network: the variogram is still rising there, and only its slope matters.</source>
      <translation>El alcance es mayor que la red: el variograma sigue creciendo a esa distancia y solo importa su pendiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>Half the mean squared difference between stations, by distance. Larger dots have more pairs.</source>
      <translation>La mitad de la diferencia cuadrática media entre estaciones, según la distancia. Los puntos mayores tienen más pares.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram.py" />
      <source>The same by direction, in degrees from north. Curves that part mean anisotropy.</source>
      <translation>Lo mismo por dirección, en grados desde el norte. Si las curvas se separan, hay anisotropía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Variogram of {field}</source>
      <translation>Variograma de {field}</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Leave-one-out RMSE</source>
      <translation>RMSE de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Chosen model</source>
      <translation>Modelo elegido</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>All models, by leave-one-out error</source>
      <translation>Todos los modelos, por error de validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Differences of a few percent are within chance, so the first is not always the best elsewhere.</source>
      <translation>Las diferencias de unos pocos puntos porcentuales pueden deberse al azar, así que el primero no siempre es el mejor en otros lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>In 95% interval</source>
      <translation>En el intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Cloud and map</source>
      <translation>Nube y mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>One dot per pair of stations. High dots at short distances point to outliers.</source>
      <translation>Un punto por cada par de estaciones. Los puntos altos a distancias cortas señalan valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Semivariance by offset. A pale band lies along the direction of the longest range.</source>
      <translation>Semivarianza según el desplazamiento. Una franja clara sigue la dirección del mayor alcance.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Empirical variogram</source>
      <translation>Variograma experimental</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>The table, the cloud and the map are of ordinary least-squares residuals. The chosen model is drawn with generalised least-squares ones, which may vary less.</source>
      <translation>La tabla, la nube y el mapa usan residuos de mínimos cuadrados ordinarios. El modelo elegido se dibuja con los de mínimos cuadrados generalizados, que pueden variar menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>The pairs along {azimuth}°.</source>
      <translation>Los pares a lo largo de {azimuth}°.</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>Half the squared difference</source>
      <translation>Mitad de la diferencia al cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <location filename="../algorithms/reports/variogram_study.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Residual kriging</source>
      <translation>Kriging de residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>interpolate, regression kriging, trend, detrend, median polish, neural network, elevation, covariates</source>
      <translation>interpolar, kriging de regresión, tendencia, quitar tendencia, pulido de medianas, red neuronal, elevación, covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Fits a trend on position and covariates, kriges what it leaves, and maps their sum with its error.</source>
      <translation>Ajusta una tendencia sobre la posición y las covariables, aplica kriging a lo que queda y genera el mapa de la suma con su error.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>The trend is a linear or quadratic regression, a median polish, or a small neural network. By default cross-validation picks it, with the trend refitted in each fold.</source>
      <translation>La tendencia es una regresión lineal o cuadrática, un pulido de medianas o una red neuronal pequeña. De forma predeterminada la elige la validación cruzada, reajustando la tendencia en cada partición.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>The report has the coefficients, the tests of the residuals in plain words, and their variogram.</source>
      <translation>El informe incluye los coeficientes, las pruebas de los residuos en palabras sencillas y su variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Regressions are linear in the covariates. Median polish resists outliers, and the network can learn curved effects. Automatic keeps the simplest that no other clearly beats in cross-validation.</source>
      <translation>Las regresiones son lineales en las covariables. El pulido de medianas resiste los valores atípicos, y la red puede aprender efectos curvos. La opción automática conserva la más simple a la que ninguna otra supere claramente en la validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Linear regression</source>
      <translation>Regresión lineal</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Quadratic regression</source>
      <translation>Regresión cuadrática</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Regression on the covariates alone</source>
      <translation>Regresión solo sobre las covariables</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Trend surface</source>
      <translation>Superficie de tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>The trend alone, without the kriged residuals, in the data's units.</source>
      <translation>Solo la tendencia, sin el kriging de los residuos, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Adjusted R² of the regression by ordinary least squares</source>
      <translation>R² ajustado de la regresión por mínimos cuadrados ordinarios</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Change per unit of the first covariate</source>
      <translation>Cambio por unidad de la primera covariable</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Standard error of the change per unit of the first covariate</source>
      <translation>Error estándar del cambio por unidad de la primera covariable</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Least squares (regression)</source>
      <translation>Mínimos cuadrados (regresión)</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Generalised least squares allows for nearby stations being alike, and usually predicts better.</source>
      <translation>Los mínimos cuadrados generalizados tienen en cuenta que las estaciones cercanas se parecen, y suelen predecir mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Rows and columns (median polish)</source>
      <translation>Filas y columnas (pulido de medianas)</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>The stations are binned into this many of each. Blank: by the number of stations.</source>
      <translation>Las estaciones se agrupan en este número de filas y de columnas. En blanco: según el número de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Hidden units (neural network)</source>
      <translation>Unidades ocultas (red neuronal)</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>More can follow a more intricate trend, and take longer.</source>
      <translation>Con más unidades se puede seguir una tendencia más compleja, pero tarda más.</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>Weight decay (neural network)</source>
      <translation>Decaimiento de pesos (red neuronal)</translation>
    </message>
    <message>
      <location filename="../algorithms/residualkriging.py" />
      <source>3 gives a nearly linear trend, and 0.002 a very flexible one. Blank: chosen on held-out stations.</source>
      <translation>3 da una tendencia casi lineal, y 0.002, una muy flexible. En blanco: se elige con estaciones reservadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Response surface</source>
      <translation>Superficie de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>calibration, model runs, sensitivity, optimisation, emulator, expected improvement, rank, kriging</source>
      <translation>calibración, corridas de modelo, sensibilidad, optimización, emulador, mejora esperada, posición, kriging</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Ranks a model's runs, and finds its best setting, the parameters that matter and what to run next.</source>
      <translation>Ordena las corridas de un modelo y encuentra su mejor configuración, los parámetros que importan y qué ejecutar después.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>The response is kriged over the parameters, with its error. One score is used as it is. Several are joined in a rank index, the sum of a run's ranks, where lower is better.</source>
      <translation>La respuesta se estima por kriging sobre los parámetros, con su error. Un solo puntaje se usa tal cual. Varios se combinan en un índice de posición, la suma de las posiciones de una corrida, donde menor es mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Start from “Latin hypercube design”. Append the next runs to the table, fill in their scores and repeat. Leave the scores of a failed run blank.</source>
      <translation>Comience con “Diseño de hipercubo latino”. Agregue las próximas corridas a la tabla, complete sus puntajes y repita. Deje en blanco los puntajes de una corrida fallida.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Table of runs</source>
      <translation>Tabla de corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>A row per run, with its parameters and its scores.</source>
      <translation>Una fila por corrida, con sus parámetros y sus puntajes.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>One to ten fields that set up a run.</source>
      <translation>De uno a diez campos que configuran una corrida.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Scores</source>
      <translation>Puntajes</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>One or more fields that say how good a run was.</source>
      <translation>Uno o más campos que indican qué tan buena fue una corrida.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Minimize an error, such as RMSE. Maximize a skill, such as a correlation or an efficiency.</source>
      <translation>Minimice un error, como el RMSE. Maximice una medida de desempeño, como una correlación o una eficiencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Minimize: lower scores are better</source>
      <translation>Minimizar: los puntajes más bajos son mejores</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Maximize: higher scores are better</source>
      <translation>Maximizar: los puntajes más altos son mejores</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Number of next runs</source>
      <translation>Número de próximas corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>A few at a time, with a new surface in between, find the best setting in fewer runs.</source>
      <translation>Unas pocas a la vez, con una nueva superficie entre tandas, encuentran la mejor configuración en menos corridas.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Scores with the opposite goal</source>
      <translation>Puntajes con el objetivo opuesto</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Those of the chosen scores that run the other way, such as an error among correlations.</source>
      <translation>Los puntajes elegidos que van en sentido contrario, como un error entre correlaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Bounds of the search</source>
      <translation>Límites de la búsqueda</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Name, minimum and maximum, as for the design. A parameter left out keeps the range of its runs.</source>
      <translation>Nombre, mínimo y máximo, como en el diseño. Un parámetro omitido conserva el rango de sus corridas.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Krige the ranks of a single score</source>
      <translation>Aplicar kriging a las posiciones de un solo puntaje</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>For a score with a few extreme values, which would otherwise dominate the surface.</source>
      <translation>Para un puntaje con unos pocos valores extremos, que de otro modo dominarían la superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Add estimates to the next runs</source>
      <translation>Agregar estimaciones a las próximas corridas</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Adds prediction, std_error and expected_improvement after the input's own columns.</source>
      <translation>Agrega prediction, std_error y expected_improvement después de las columnas de la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Settings all over the parameter space, each with prediction and std_error.</source>
      <translation>Configuraciones en todo el espacio de parámetros, cada una con prediction y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Ranked runs</source>
      <translation>Corridas clasificadas</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>The runs with rank_index, where lower is better, and their cross-validation.</source>
      <translation>Las corridas con rank_index, donde menor es mejor, y su validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>The settings most worth trying, in the input's columns and with blank scores, ready to append.</source>
      <translation>Las configuraciones que más vale la pena probar, en las columnas de la entrada y con los puntajes en blanco, listas para agregar.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Table of runs with the next appended</source>
      <translation>Tabla de corridas con las próximas agregadas</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>The input followed by the next runs. Fill in their scores and use it as the next input. Save it as .xlsx if your spreadsheet uses decimal commas.</source>
      <translation>La entrada seguida de las próximas corridas. Complete sus puntajes y úsela como la siguiente entrada. Guárdela como .xlsx si su hoja de cálculo usa coma decimal.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Best predicted setting</source>
      <translation>Mejor configuración estimada</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>One row: the parameters, prediction and std_error.</source>
      <translation>Una fila: los parámetros, prediction y std_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Effects of the parameters</source>
      <translation>Efectos de los parámetros</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>A row per parameter: its share of the effect, its main_effect and its total_effect.</source>
      <translation>Una fila por parámetro: su proporción del efecto (share), su main_effect y su total_effect.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Response raster</source>
      <translation>Ráster de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Bands prediction and std_error over the two most influential parameters, which are its x and y. The others are at their best setting.</source>
      <translation>Bandas prediction y std_error sobre los dos parámetros más influyentes, que son sus ejes x e y. Los demás están en su mejor configuración.</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Response predicted at the best setting</source>
      <translation>Respuesta estimada en la mejor configuración</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Standard error at the best setting</source>
      <translation>Error estándar en la mejor configuración</translation>
    </message>
    <message>
      <location filename="../algorithms/responsesurface.py" />
      <source>Share of runs inside their 95% interval, from 0 to 1</source>
      <translation>Proporción de corridas dentro de su intervalo del 95%, de 0 a 1</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Simulate random fields</source>
      <translation>Simular campos aleatorios</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>conditional simulation, Gaussian, von Mises, realisation, ensemble, Monte Carlo, exceedance, risk</source>
      <translation>simulación condicional, gaussiano, von Mises, realización, ensamble, Monte Carlo, excedencia, riesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Makes equally likely maps that vary as a variogram says, one per band.</source>
      <translation>Genera mapas igualmente probables que varían según un variograma, uno por banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>With stations, every map honours them and the variogram is fitted unless given. Unlike a kriged map, each is as rough as the real field, so together they give the probability of passing a threshold.</source>
      <translation>Con estaciones, cada mapa respeta sus valores y el variograma se ajusta si no se indica. A diferencia de un mapa de kriging, cada uno es tan irregular como el campo real, así que juntos dan la probabilidad de superar un umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Without stations, give an extent and a variogram. For directions, use the von Mises distribution.</source>
      <translation>Sin estaciones, indique una extensión y un variograma. Para direcciones, use la distribución de von Mises.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Stations to condition on</source>
      <translation>Estaciones para condicionar</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>A point layer in any CRS. Left blank, the fields are unconditional.</source>
      <translation>Una capa de puntos en cualquier SRC. Si se deja en blanco, los campos son no condicionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Gaussian suits ordinary values. Von Mises gives directions, in degrees from 0 to 360.</source>
      <translation>La gaussiana sirve para valores comunes. La de von Mises da direcciones, en grados de 0 a 360.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>von Mises (directions)</source>
      <translation>von Mises (direcciones)</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Number of realisations</source>
      <translation>Número de realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>One band each. A probability needs 100 or more.</source>
      <translation>Una banda por cada una. Una probabilidad requiere 100 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>For the output “Probability of exceeding the threshold”, in the data's units.</source>
      <translation>Para la salida “Probabilidad de superar el umbral”, en las unidades de los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>The area to map. Left blank, it covers the stations or the mask, if there are any.</source>
      <translation>El área del mapa. Si se deja en blanco, cubre las estaciones o la máscara, si las hay.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>One band per realisation.</source>
      <translation>Una banda por realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Probability of exceeding the threshold</source>
      <translation>Probabilidad de superar el umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>The share of the realisations, from 0 to 1, that lie above the threshold in each cell.</source>
      <translation>La proporción de realizaciones, de 0 a 1, que superan el umbral en cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>In the data's units, and transformed like them; for von Mises, the mean direction. Blank: from the stations, or else 0.</source>
      <translation>En las unidades de los datos, y se transforma como ellos; para von Mises, la dirección media. En blanco: según las estaciones o, si no hay, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Concentration (von Mises kappa)</source>
      <translation>Concentración (kappa de von Mises)</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>0 spreads directions evenly; 8 keeps most within 40° of the mean. Blank: from the stations, or 3.</source>
      <translation>0 reparte las direcciones de manera uniforme; 8 deja la mayoría a menos de 40° de la media. En blanco: según las estaciones, o 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Simulates the square root or the log, which suits rain and gives no negative values.</source>
      <translation>Simula la raíz cuadrada o el logaritmo, lo que conviene para la lluvia y no da valores negativos.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Upper threshold</source>
      <translation>Umbral superior</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Gives the probability of lying between the two thresholds. For directions, that is the sector clockwise from the threshold to this one, which is 360 if blank.</source>
      <translation>Da la probabilidad de quedar entre los dos umbrales. Para direcciones, es el sector en sentido horario desde el umbral hasta este, que es 360 si queda en blanco.</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>A station's cell takes its value</source>
      <translation>La celda de una estación toma su valor</translation>
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Turned off, that cell is simulated at its centre like any other, and only comes close to the value.</source>
      <translation>Si se desactiva, esa celda se simula en su centro como cualquier otra y solo se aproxima al valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Thin-plate (Laplacian) spline</source>
      <translation>Spline de placa delgada (laplaciano)</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>interpolate, thin plate, smoothing, ANUSPLIN, GCV, climate surface, lapse rate, elevation, monthly</source>
      <translation>interpolar, placa delgada, suavizado, ANUSPLIN, GCV, superficie climática, gradiente térmico, elevación, mensual</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Fits a smooth climate surface that follows the terrain, with a map of its standard error.</source>
      <translation>Ajusta una superficie climática suave que sigue el terreno, con un mapa de su error estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>A layer and a field are enough: the smoothing is chosen by generalised cross-validation (GCV). Add a DEM as the first covariate, and the bivariate, partial and trivariate models are compared and the lapse rate or rainfall gradient is given.</source>
      <translation>Bastan una capa y un campo: el suavizado se elige por validación cruzada generalizada (GCV). Si agrega un MDE como primera covariable, se comparan los modelos bivariado, parcial y trivariado y se obtiene el gradiente térmico o pluviométrico.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Several fields, such as twelve months, give one band each. A mask gives a basin's mean and its error.</source>
      <translation>Varios campos, como los doce meses, dan una banda cada uno. Una máscara da la media de una cuenca y su error.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Value fields</source>
      <translation>Campos de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>One or several measured values, each mapped in its own band. Stations with no value are skipped.</source>
      <translation>Uno o varios valores medidos, cada uno en su propia banda. Se omiten las estaciones sin valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Signal: the surface's degrees of freedom</source>
      <translation>Señal: grados de libertad de la superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Square root of the generalised cross-validation</source>
      <translation>Raíz cuadrada de la validación cruzada generalizada</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Bivariate uses position alone. Trivariate adds the first covariate as a third variable, so that its effect varies with place. Partial takes the covariates as linear. Automatic keeps the lowest GCV.</source>
      <translation>El bivariado usa solo la posición. El trivariado agrega la primera covariable como tercera variable, de modo que su efecto varía según el lugar. El parcial toma las covariables como lineales. El automático conserva el de menor GCV.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Bivariate</source>
      <translation>Bivariado</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Trivariate</source>
      <translation>Trivariado</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Partial</source>
      <translation>Parcial</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>2 penalises curvature. 3 gives a smoother surface, which strays further outside the stations.</source>
      <translation>2 penaliza la curvatura. 3 da una superficie más suave, que se desvía más fuera de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Elevation scale (trivariate)</source>
      <translation>Escala de elevación (trivariado)</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>The metres of distance that one unit of the first covariate counts as. 100 suits elevations in metres.</source>
      <translation>Los metros de distancia a los que equivale una unidad de la primera covariable. 100 sirve para elevaciones en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Error variance field</source>
      <translation>Campo de varianza del error</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Each station's error variance, such as the year-to-year variance over the years of record. Only the ratios matter: the surface passes closer to stations with a low one.</source>
      <translation>La varianza del error de cada estación, como la varianza interanual dividida por los años de registro. Solo importan las proporciones: la superficie pasa más cerca de las estaciones con varianza baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Number of knots</source>
      <translation>Número de nudos</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Stations that carry the surface; all are fitted. Blank: all up to 3,000, else at most 2,000.</source>
      <translation>Estaciones que sostienen la superficie; todas entran en el ajuste. En blanco: todas hasta 3000; si hay más, 2000 como máximo.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Smoothing criterion</source>
      <translation>Criterio de suavizado</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>How the smoothing is chosen when no signal is given. The likelihood is steadier with few stations.</source>
      <translation>Cómo se elige el suavizado cuando no se indica una señal. La verosimilitud es más estable con pocas estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>The surface's degrees of freedom, from 3 (a plane) to the number of stations (no smoothing). Blank: by the smoothing criterion.</source>
      <translation>Los grados de libertad de la superficie, desde 3 (un plano) hasta el número de estaciones (sin suavizado). En blanco: según el criterio de suavizado.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Allow exact interpolation</source>
      <translation>Permitir la interpolación exacta</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Keeps the criterion's choice when that is no smoothing, in place of a signal of half the stations.</source>
      <translation>Conserva la elección del criterio cuando es no suavizar, en lugar de una señal igual a la mitad de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>A new observation differs from the map by the surface's error and also by a station's own noise.</source>
      <translation>Una nueva observación difiere del mapa por el error de la superficie y también por el ruido propio de una estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/spline.py" />
      <source>Of a new observation</source>
      <translation>De una nueva observación</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>semivariogram, geostatistics, autocorrelation, anisotropy, nugget, sill, range, fit</source>
      <translation>semivariograma, geoestadística, autocorrelación, anisotropía, efecto pepita, meseta, alcance, ajuste</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Shows how values differ with distance and direction, and fits a model to that.</source>
      <translation>Muestra cómo difieren los valores con la distancia y la dirección, y les ajusta un modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The report has the empirical variogram, the directional ones, the cloud, the map, and every model ranked by its leave-one-out error.</source>
      <translation>El informe contiene el variograma experimental, los direccionales, la nube, el mapa y todos los modelos ordenados por su error de validación cruzada.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Kriging fits its own variogram. Use this to study one, or to save one that several maps share.</source>
      <translation>El kriging ajusta su propio variograma. Use este algoritmo para estudiar uno, o para guardar uno que compartan varios mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Lag</source>
      <translation>Intervalo de distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The width of a distance class, in metres when the layer has a CRS. Blank: about 15 classes.</source>
      <translation>El ancho de una clase de distancia, en metros si la capa tiene SRC. En blanco: unas 15 clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Maximum distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>In metres when the layer has a CRS. Blank: a third of the network's diagonal, or more if it is small.</source>
      <translation>En metros si la capa tiene SRC. En blanco: un tercio de la diagonal de la red, o más si es pequeña.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Estimator</source>
      <translation>Estimador</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The robust estimator gives less weight to outliers.</source>
      <translation>El estimador robusto da menos peso a los valores atípicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Classical</source>
      <translation>Clásico</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Robust (Cressie-Hawkins)</source>
      <translation>Robusto (Cressie-Hawkins)</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Centre the classes on multiples of the lag</source>
      <translation>Centrar las clases en múltiplos del intervalo</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Each class then reaches half a lag either side. Otherwise the first class starts at zero.</source>
      <translation>Cada clase abarca entonces medio intervalo a cada lado. Si no, la primera clase empieza en cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Take a blank lag from the stations' spacing</source>
      <translation>Tomar el intervalo en blanco de la separación entre estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Uses the mean distance from a station to its nearest neighbour.</source>
      <translation>Usa la distancia media de una estación a su vecina más cercana.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Direction of the table</source>
      <translation>Dirección de la tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Counts only the pairs along this azimuth in the table. Blank: all directions.</source>
      <translation>En la tabla solo se cuentan los pares a lo largo de este acimut. En blanco: todas las direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Angular tolerance</source>
      <translation>Tolerancia angular</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>How many degrees a pair may lie to either side of a direction.</source>
      <translation>Cuántos grados puede apartarse un par a cada lado de una dirección.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>A row per class: distance, gamma and pairs.</source>
      <translation>Una fila por clase: distancia, gamma y pares.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Ranked models</source>
      <translation>Modelos ordenados</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Every model with its fitted numbers and its leave-one-out error, best first.</source>
      <translation>Cada modelo con sus valores ajustados y su error de validación cruzada, del mejor al peor.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The chosen model, for Kriging and the other algorithms that take a variogram.</source>
      <translation>El modelo elegido, para Kriging y los demás algoritmos que aceptan un variograma.</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>JSON files (*.json)</source>
      <translation>Archivos JSON (*.json)</translation>
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Leave-one-out root mean square error, on the transformed scale</source>
      <translation>Raíz del error cuadrático medio de validación cruzada, en la escala transformada</translation>
    </message>
    <message>
      <location filename="../core/circular/angles.py" />
      <source>Unknown choice “{name}”. Use one of: {known}.</source>
      <translation>Opción desconocida: “{name}”. Use una de estas: {known}.</translation>
    </message>
    <message>
      <location filename="../core/circular/angles.py" />
      <source>Values that are not directions, such as the codes 990 and 999 for a variable wind, count as missing: {count}. They are: {codes}.</source>
      <translation>Valores que no son direcciones, como los códigos 990 y 999 de viento variable, tratados como faltantes: {count}. Son: {codes}.</translation>
    </message>
    <message>
      <location filename="../core/circular/angles.py" />
      <source>Directions past a full turn were wrapped round the circle: {count}. Check them.</source>
      <translation>Direcciones de más de una vuelta que se redujeron al círculo: {count}. Revíselas.</translation>
    </message>
    <message>
      <location filename="../core/circular/angles.py" />
      <source>No direction is above {highest:g}. If they are radians or hours, set the units; if they are tens of degrees or compass sectors, convert them to degrees.</source>
      <translation>Ninguna dirección supera {highest:g}. Si son radianes u horas, indique las unidades; si son decenas de grados o sectores de la rosa, conviértalas a grados.</translation>
    </message>
    <message>
      <location filename="../core/circular/compass.py" />
      <source>The letter O in the compass points could mean west or east. Write W or E in its place.</source>
      <translation>La letra O de los rumbos puede significar oeste o este (en alemán). Escriba W o E en su lugar.</translation>
    </message>
    <message>
      <location filename="../core/circular/fitting.py" />
      <source>Places left out because their stations' directions cancel: {count}.</source>
      <translation>Lugares excluidos porque las direcciones de sus estaciones se anulan: {count}.</translation>
    </message>
    <message>
      <location filename="../core/circular/scores.py" />
      <source>The directions show little or no spatial structure: a station's neighbours predict it hardly better than the mean direction does. Check for calms, wrong coordinates and readings from different times.</source>
      <translation>Las direcciones muestran poca o ninguna estructura espacial: las vecinas de una estación apenas la predicen mejor que la dirección media. Revise si hay calmas, coordenadas erróneas o lecturas de horas distintas.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>A spatial weight needs features with a geometry. Set it to 0, or use a layer that has one.</source>
      <translation>El peso espacial requiere objetos espaciales con geometría. Póngalo en 0 o use una capa que la tenga.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>The fuzzifier was lowered from {usual:g} to {used:g}, to keep the clusters apart.</source>
      <translation>El exponente de difusión se redujo de {usual:g} a {used:g} para mantener separados los grupos.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>All memberships are close to 1/{clusters}, so the clusters mean little. Lower the fuzzifier (now {fuzzifier:g}) towards 1, or leave it blank.</source>
      <translation>Todas las pertenencias están cerca de 1/{clusters}, por lo que los grupos significan poco. Acerque a 1 el exponente de difusión (ahora {fuzzifier:g}) o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>Some clusters are empty or nearly the same. Ask for fewer, or lower the fuzzifier or the spatial weight.</source>
      <translation>Algunos grupos están vacíos o son casi iguales. Pida menos, o reduzca el exponente de difusión o el peso espacial.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>The mean silhouette is only {width:.2f}: the values form no clear groups, so the borders between clusters are a convention.</source>
      <translation>La silueta media es de solo {width:.2f}: los valores no forman grupos claros, por lo que los límites entre grupos son convencionales.</translation>
    </message>
    <message>
      <location filename="../core/clustering/fitting.py" />
      <source>The memberships were still changing after {count} iterations. Ask for fewer clusters, or lower the fuzzifier.</source>
      <translation>Las pertenencias seguían cambiando después de {count} iteraciones. Pida menos grupos o reduzca el exponente de difusión.</translation>
    </message>
    <message>
      <location filename="../core/clustering/profiles.py" />
      <source>The share of the instantaneous distance must lie between 0 and 1.</source>
      <translation>La proporción de la distancia instantánea debe estar entre 0 y 1.</translation>
    </message>
    <message>
      <location filename="../core/clustering/profiles.py" />
      <source>Clustering needs at least {minimum} features with values in every field, and found {count}. Leave out the fields with many blanks, or check the selection.</source>
      <translation>El agrupamiento requiere al menos {minimum} objetos espaciales con valores en todos los campos, y se encontraron {count}. Excluya los campos con muchos valores en blanco o revise la selección.</translation>
    </message>
    <message>
      <location filename="../core/clustering/profiles.py" />
      <source>Every field is constant ({names}), so nothing tells the features apart. Choose fields that vary.</source>
      <translation>Todos los campos son constantes ({names}), por lo que nada distingue a los objetos espaciales. Elija campos que varíen.</translation>
    </message>
    <message>
      <location filename="../core/clustering/profiles.py" />
      <source>Fields left out for being constant: {names}.</source>
      <translation>Campos excluidos por ser constantes: {names}.</translation>
    </message>
    <message>
      <location filename="../core/clustering/profiles.py" />
      <source>Every station changes alike from date to date. Use the instantaneous distance.</source>
      <translation>Todas las estaciones cambian igual de una fecha a otra. Use la distancia instantánea.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>The number of clusters must lie between 2 and {limit}.</source>
      <translation>El número de grupos debe estar entre 2 y {limit}.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>The fuzzifier must be above 1 and at most {limit}. Try 1.5, or leave it blank.</source>
      <translation>El exponente de difusión debe ser mayor que 1 y como máximo {limit}. Pruebe con 1.5 o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>The spatial weight must be zero or more, and the neighbours and starts at least 1.</source>
      <translation>El peso espacial debe ser cero o más, y los vecinos y los inicios, al menos 1.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>{clusters} clusters need more than the {count} features that have values. Ask for fewer clusters, or leave the number blank.</source>
      <translation>{clusters} grupos requieren más que los {count} objetos espaciales que tienen valores. Pida menos grupos o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>The features have only {count} different sets of values, too few for {clusters} clusters. Ask for fewer clusters, or add fields.</source>
      <translation>Los objetos espaciales solo tienen {count} conjuntos de valores distintos, muy pocos para {clusters} grupos. Pida menos grupos o agregue campos.</translation>
    </message>
    <message>
      <location filename="../core/clustering/settings.py" />
      <source>FANNY compares every pair of features. There are {count:,} and its limit is {limit:,}. Use c-means.</source>
      <translation>FANNY compara cada par de objetos espaciales. Hay {count} y su límite es {limit}. Use c-medias.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>Only {share:.0%} of the stations lie inside their 95% interval, so the standard errors are too small. Let the model be fitted, or try a transform.</source>
      <translation>Solo el {share:.0%} de las estaciones queda dentro de su intervalo del 95%, por lo que los errores estándar son demasiado pequeños. Deje que el modelo se ajuste, o pruebe una transformación.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>With only {count} stations the model and its standard errors are rough estimates.</source>
      <translation>Con solo {count} estaciones, el modelo y sus errores estándar son estimaciones aproximadas.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>Stations that the others cannot predict, and that the scores leave out: {count}.</source>
      <translation>Estaciones que las demás no pueden predecir, y que se excluyen de los indicadores: {count}.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>The spatial structure is weak: the map explains {share:.0%} of the variance, which so few stations can show by chance. Its pattern may be noise. Add stations or a covariate.</source>
      <translation>La estructura espacial es débil: el mapa explica el {share:.0%} de la varianza, algo que tan pocas estaciones pueden mostrar por azar. Su patrón puede ser ruido. Agregue estaciones o una covariable.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>The values show little or no spatial structure: a station's neighbours predict it hardly better than the mean does. Away from the stations the map is therefore nearly flat, with large errors. Check for outliers and wrong coordinates, or add a covariate.</source>
      <translation>Los valores muestran poca o ninguna estructura espacial: las vecinas de una estación la predicen apenas mejor que la media. Por eso, lejos de las estaciones el mapa es casi plano y los errores son grandes. Busque valores atípicos y coordenadas erróneas, o agregue una covariable.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>The map runs from {lowest:.4g} to {highest:.4g}, far outside the stations' {least:.4g} to {most:.4g}. Check the covariates and the model, or cut the map to the stations with a mask.</source>
      <translation>El mapa va de {lowest:.4g} a {highest:.4g}, muy por fuera del intervalo de las estaciones, de {least:.4g} a {most:.4g}. Revise las covariables y el modelo, o recorte el mapa a las estaciones con una máscara.</translation>
    </message>
    <message>
      <location filename="../core/diagnostics.py" />
      <source>The map falls to {lowest:.4g}, though no station is below zero. If the value cannot be negative, like rain, set the lowest possible value to 0 or use the square root transform.</source>
      <translation>El mapa baja hasta {lowest:.4g}, aunque ninguna estación está bajo cero. Si el valor no puede ser negativo, como la lluvia, fije el valor mínimo posible en 0 o use la transformación de raíz cuadrada.</translation>
    </message>
    <message>
      <location filename="../core/drift.py" />
      <source>The stations lie on a line or curve, so the trend across it cannot be found and was left out.</source>
      <translation>Las estaciones están sobre una recta o una curva, así que no se puede hallar la tendencia transversal y se omitió.</translation>
    </message>
    <message>
      <location filename="../core/drift.py" />
      <source>Covariate “{name}” was left out: at the stations it is constant, or collinear with the other terms.</source>
      <translation>Se omitió la covariable “{name}”: en las estaciones es constante, o colineal con los demás términos.</translation>
    </message>
    <message>
      <location filename="../core/experiments/analysis.py" />
      <source>The poorest scores dwarf the differences between the good ones, so the best setting and the next runs, with their estimates, come from kriging the score on a logarithmic scale. The surface and the effects are those of the score as it is, and are coarser near the best setting.</source>
      <translation>Los peores puntajes eclipsan las diferencias entre los buenos, por lo que la mejor configuración y las próximas corridas, con sus estimaciones, provienen del kriging del puntaje en escala logarítmica. La superficie y los efectos son los del puntaje sin transformar, y son menos precisos cerca de la mejor configuración.</translation>
    </message>
    <message>
      <location filename="../core/experiments/analysis.py" />
      <source>The surface explains little of the runs that it has not seen, so do not rely on the best setting or the shares yet. Add runs, or check that these parameters drive the scores.</source>
      <translation>La superficie explica poco de las corridas que no ha visto, así que no confíe todavía en la mejor configuración ni en las proporciones. Agregue corridas o compruebe que estos parámetros influyen en los puntajes.</translation>
    </message>
    <message>
      <location filename="../core/experiments/analysis.py" />
      <source>The best predicted setting is at the edge of the range of {names}, so a better one may lie beyond. If the model allows such values, give wider ones in “Bounds of the search”.</source>
      <translation>La mejor configuración estimada está en el borde del rango de {names}, por lo que puede haber una mejor más allá. Si el modelo admite esos valores, amplíelos en “Límites de la búsqueda”.</translation>
    </message>
    <message>
      <location filename="../core/experiments/analysis.py" />
      <source>The run nearest to the best predicted setting has no score, so the model may fail there.</source>
      <translation>La corrida más cercana a la mejor configuración estimada no tiene puntaje, por lo que el modelo podría fallar allí.</translation>
    </message>
    <message>
      <location filename="../core/experiments/hypercube.py" />
      <source>A design needs at least two runs. Ask for more, or leave the number blank.</source>
      <translation>Un diseño necesita al menos dos corridas. Pida más o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/experiments/hypercube.py" />
      <source>Every parameter's minimum equals its maximum, so there is nothing to vary. Widen a range.</source>
      <translation>El mínimo de cada parámetro es igual a su máximo, así que no hay nada que variar. Amplíe un rango.</translation>
    </message>
    <message>
      <location filename="../core/experiments/hypercube.py" />
      <source>A design holds at most {runs:,} runs of {parameters} parameters. Ask for fewer.</source>
      <translation>Un diseño admite como máximo {runs} corridas de {parameters} parámetros. Pida menos.</translation>
    </message>
    <message>
      <location filename="../core/experiments/response.py" />
      <source>Every setting has the same response, so there is no surface to fit. Check the score fields: two scores that rank the runs in opposite orders also cancel out.</source>
      <translation>Todas las configuraciones tienen la misma respuesta, así que no hay superficie que ajustar. Revise los campos de puntaje: dos puntajes que ordenan las corridas en sentidos opuestos también se anulan.</translation>
    </message>
    <message>
      <location filename="../core/experiments/response.py" />
      <source>No parameter varies between the runs that have scores. Check the parameter fields.</source>
      <translation>Ningún parámetro varía entre las corridas con puntajes. Revise los campos de parámetros.</translation>
    </message>
    <message>
      <location filename="../core/experiments/response.py" />
      <source>A response surface takes at most {most_parameters} parameters and {most_runs:,} runs, and there are {parameters} and {runs:,}. Choose fewer fields, or select the most relevant runs.</source>
      <translation>Una superficie de respuesta admite como máximo {most_parameters} parámetros y {most_runs} corridas, y hay {parameters} y {runs}. Elija menos campos o seleccione las corridas más relevantes.</translation>
    </message>
    <message>
      <location filename="../core/experiments/response.py" />
      <source>Too few runs: this needs at least {minimum} different settings with every score, and found {count}. Add runs, or check the fields and the selection.</source>
      <translation>Muy pocas corridas: se necesitan al menos {minimum} configuraciones distintas con todos los puntajes, y se encontraron {count}. Agregue corridas o revise los campos y la selección.</translation>
    </message>
    <message>
      <location filename="../core/experiments/sites.py" />
      <source>Ask for at least one site, or leave the number blank.</source>
      <translation>Pida al menos un sitio o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/experiments/sites.py" />
      <source>At most {limit:,} sites can be laid out. Ask for fewer, or split the area.</source>
      <translation>Se pueden distribuir como máximo {limit} sitios. Pida menos o divida el área.</translation>
    </message>
    <message>
      <location filename="../core/experiments/sites.py" />
      <source>The polygons have no area to put sites in. Check the layer and its selection.</source>
      <translation>Los polígonos no tienen área donde ubicar sitios. Revise la capa y su selección.</translation>
    </message>
    <message>
      <location filename="../core/experiments/space.py" />
      <source>A parameter has no name. Give each row a name, a minimum and a maximum.</source>
      <translation>Un parámetro no tiene nombre. Indique en cada fila un nombre, un mínimo y un máximo.</translation>
    </message>
    <message>
      <location filename="../core/experiments/space.py" />
      <source>The parameter “{name}” is listed twice. Remove or rename one.</source>
      <translation>El parámetro “{name}” aparece dos veces. Quite uno o cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../core/experiments/space.py" />
      <source>The minimum and the maximum of “{name}” must be numbers. Correct them.</source>
      <translation>El mínimo y el máximo de “{name}” deben ser números. Corríjalos.</translation>
    </message>
    <message>
      <location filename="../core/experiments/space.py" />
      <source>The minimum of “{name}” ({low:g}) is above its maximum ({high:g}). Swap or correct them.</source>
      <translation>El mínimo de “{name}” ({low:g}) es mayor que su máximo ({high:g}). Intercámbielos o corríjalos.</translation>
    </message>
    <message>
      <location filename="../core/experiments/space.py" />
      <source>No parameter is listed. Give at least one row with a name, a minimum and a maximum.</source>
      <translation>No se indicó ningún parámetro. Escriba al menos una fila con un nombre, un mínimo y un máximo.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>Choose at least one parameter field and one score field.</source>
      <translation>Elija al menos un campo de parámetro y un campo de puntaje.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>“{name}” is both a parameter and a score. Choose it as only one of them.</source>
      <translation>“{name}” es a la vez parámetro y puntaje. Elíjalo solo como uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>The field “{name}” has no values. Fill it in, or choose another.</source>
      <translation>El campo “{name}” no tiene valores. Complételo o elija otro.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>There are bounds for “{name}”, which is not a chosen parameter. Use one of: {known}.</source>
      <translation>Hay límites para “{name}”, que no es un parámetro elegido. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>Runs left out because a parameter is blank: {count} ({runs}).</source>
      <translation>Corridas omitidas por tener un parámetro en blanco: {count} ({runs}).</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>Runs left out as failed or unfinished, because a score is blank: {count} ({runs}). The next runs keep away from them.</source>
      <translation>Corridas omitidas como fallidas o sin terminar, por tener un puntaje en blanco: {count} ({runs}). Las próximas corridas se mantienen lejos de ellas.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>Runs that repeat an earlier setting, and were averaged with it: {count}.</source>
      <translation>Corridas que repiten una configuración anterior y se promediaron con ella: {count}.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>“{name}” is {value:g} in every run, so its effect is unknown and it is held at that value.</source>
      <translation>“{name}” vale {value:g} en todas las corridas, por lo que se desconoce su efecto y se mantiene en ese valor.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>The bounds of “{name}” reach far beyond its runs ({low:g} to {high:g}), where the response is little more than a guess.</source>
      <translation>Los límites de “{name}” van mucho más allá de sus corridas ({low:g} a {high:g}), donde la respuesta es poco más que una conjetura.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>“{first}” and “{second}” vary together in the runs (correlation {size:.2f}), so their effects cannot be told apart. Add runs that vary one without the other.</source>
      <translation>“{first}” y “{second}” varían juntos en las corridas (correlación {size:.2f}), por lo que sus efectos no se pueden distinguir. Agregue corridas que varíen uno sin el otro.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>With only {count} different settings, the surface and the shares of the effect are rough. About ten runs per parameter is usual.</source>
      <translation>Con solo {count} configuraciones distintas, la superficie y las proporciones del efecto son aproximadas. Lo habitual son unas diez corridas por parámetro.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>“{name}” reaches a size of {largest:g}, but is typically {typical:g}. Check that no value lost its decimal mark in a spreadsheet. If the values are right, use their logarithm as the parameter.</source>
      <translation>“{name}” llega a una magnitud de {largest:g}, pero su valor típico es {typical:g}. Compruebe que ningún valor haya perdido su separador decimal en una hoja de cálculo. Si los valores son correctos, use su logaritmo como parámetro.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>“{name}” is the same in every run, so it does not help to rank them.</source>
      <translation>“{name}” es igual en todas las corridas, por lo que no ayuda a ordenarlas.</translation>
    </message>
    <message>
      <location filename="../core/experiments/study.py" />
      <source>Some scores lie far from all the rest and dominate the surface (runs {runs}). Blank those that are failures, or krige the ranks.</source>
      <translation>Algunos puntajes están lejos de todos los demás y dominan la superficie (corridas {runs}). Deje en blanco los que sean fallas o aplique kriging a las posiciones.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The grid would have {columns:,} by {rows:,} cells and the limit is {limit:,} cells. Use a cell size of at least {size:.3g} (in the units of the layer's CRS), or a smaller extent.</source>
      <translation>La malla tendría {columns} por {rows} celdas y el límite es de {limit} celdas. Use un tamaño de celda de al menos {size:.3g} (en las unidades del SRC de la capa) o una extensión menor.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>A known mean applies to simple kriging only. Choose that method, or leave the mean blank.</source>
      <translation>La media conocida solo se aplica al kriging simple. Elija ese método o deje la media en blanco.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>Simple kriging has a constant mean and takes no covariates. Use ordinary kriging.</source>
      <translation>El kriging simple tiene media constante y no admite covariables. Use kriging ordinario.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>Power and linear variograms have no sill, which simple kriging needs. Use ordinary kriging.</source>
      <translation>Los variogramas potencial y lineal no tienen meseta, y el kriging simple la necesita. Use kriging ordinario.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>The nugget and the sill are both zero, but the values vary. Leave them blank to fit them.</source>
      <translation>El efecto pepita y la meseta son cero, pero los valores varían. Déjelos en blanco para que se ajusten.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>The values are constant or follow the trend exactly, so the standard error is zero.</source>
      <translation>Los valores son constantes o siguen exactamente la tendencia, así que el error estándar es cero.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>The variogram is too smooth for stations this close together, so a nugget of {nugget:.3g} was added to solve the equations. If the map overshoots, leave the nugget blank or use a Matérn model.</source>
      <translation>El variograma es demasiado suave para estaciones tan cercanas, así que se agregó un efecto pepita de {nugget:.3g} para resolver las ecuaciones. Si el mapa da valores exagerados, deje el efecto pepita en blanco o use un modelo Matérn.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>Kriging from all {count:,} stations at once is past the limit of {limit:,}. Leave the number of neighbours blank.</source>
      <translation>El kriging con las {count} estaciones a la vez supera el límite de {limit}. Deje en blanco el número de vecinos.</translation>
    </message>
    <message>
      <location filename="../core/kriging/fitting.py" />
      <source>The trend has {terms} terms, more than the {count} neighbours. Ask for more, or leave the number blank.</source>
      <translation>La tendencia tiene {terms} términos, más que los {count} vecinos. Pida más o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/kriging/neighbourhood.py" />
      <source>The search radius and the number of neighbours must be above zero, or blank.</source>
      <translation>El radio de búsqueda y el número de vecinos deben ser mayores que cero, o quedar en blanco.</translation>
    </message>
    <message>
      <location filename="../core/kriging/neighbourhood.py" />
      <source>A neighbourhood holds at most {limit} stations. Ask for fewer, or leave the number blank.</source>
      <translation>Un vecindario admite como máximo {limit} estaciones. Pida menos o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/kriging/selection.py" />
      <source>Too few stations for this trend: it needs {needed} and there are {count}. Use fewer covariates, a lower order, or more stations.</source>
      <translation>Hay muy pocas estaciones para esta tendencia: necesita {needed} y hay {count}. Use menos covariables, un orden menor o más estaciones.</translation>
    </message>
    <message>
      <location filename="../core/network/design.py" />
      <source>A network of {size} stations is smaller than the present {count}. Give the total after extending it.</source>
      <translation>Una red de {size} estaciones es menor que la actual, de {count}. Indique el total después de ampliarla.</translation>
    </message>
    <message>
      <location filename="../core/network/design.py" />
      <source>There is room for only {room} new stations, so the network can reach {total}. Ask for fewer, lower the minimum spacing, or give more candidates.</source>
      <translation>Solo hay lugar para {room} estaciones nuevas, por lo que la red puede llegar a {total}. Pida menos, reduzca la separación mínima o indique más sitios candidatos.</translation>
    </message>
    <message>
      <location filename="../core/network/design.py" />
      <source>Even {most} new stations would lower the error by only {gain:.1%}. The first {enough} give most of that, and are recommended.</source>
      <translation>Incluso {most} estaciones nuevas reducirían el error solo un {gain:.1%}. Las primeras {enough} aportan la mayor parte y son las recomendadas.</translation>
    </message>
    <message>
      <location filename="../core/network/elimination.py" />
      <source>The spline's signal ({signal:.0f}) is more than half the {count} stations, so it almost passes through them and the F test is unreliable. Add a covariate such as elevation, or use kriging variance.</source>
      <translation>La señal del spline ({signal:.0f}) supera la mitad de las {count} estaciones, por lo que casi pasa por ellas y la prueba F no es confiable. Agregue una covariable, como la elevación, o use la varianza de kriging.</translation>
    </message>
    <message>
      <location filename="../core/network/elimination.py" />
      <source>A network of {size} stations is too small for this method, which needs {least}. Ask for more.</source>
      <translation>Una red de {size} estaciones es demasiado pequeña para este método, que requiere {least}. Pida más.</translation>
    </message>
    <message>
      <location filename="../core/network/elimination.py" />
      <source>No rise in the error was significant, so the smallest network tried is recommended. The test has little power with few stations: weigh the price before closing any.</source>
      <translation>Ningún aumento del error fue significativo, por lo que se recomienda la red más pequeña que se probó. La prueba tiene poca potencia con pocas estaciones: evalúe el costo antes de cerrar alguna.</translation>
    </message>
    <message>
      <location filename="../core/network/elimination.py" />
      <source>The error rises significantly below {count} stations, and {size} were asked for.</source>
      <translation>El error aumenta significativamente por debajo de {count} estaciones, y se pidieron {size}.</translation>
    </message>
    <message>
      <location filename="../core/network/elimination.py" />
      <source>The spline F test needs at least {least} stations that do not all lie on a line. Use kriging variance.</source>
      <translation>La prueba F del spline requiere al menos {least} estaciones que no estén todas alineadas. Use la varianza de kriging.</translation>
    </message>
    <message>
      <location filename="../core/network/plan.py" />
      <source>A network of {size} stations is larger than the present {count}, so closing stations cannot give it. Ask for fewer, or extend the network by kriging variance.</source>
      <translation>Una red de {size} estaciones es mayor que la actual, de {count}, por lo que no se obtiene cerrando estaciones. Pida menos o amplíe la red por varianza de kriging.</translation>
    </message>
    <message>
      <location filename="../core/network/plan.py" />
      <source>{kept} stations are protected, more than the {size} asked for. Ask for more, or protect fewer.</source>
      <translation>Hay {kept} estaciones protegidas, más que las {size} pedidas. Pida más o proteja menos.</translation>
    </message>
    <message>
      <location filename="../core/network/plan.py" />
      <source>There are {count:,} stations and candidates, and this method's limit is {limit:,}. Use fewer candidates, or design the network one region at a time.</source>
      <translation>Hay {count} estaciones y sitios candidatos, y el límite de este método es {limit}. Use menos candidatos o diseñe la red por regiones.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>Points, values and covariates differ in length. Give one row of each per station.</source>
      <translation>Los puntos, los valores y las covariables tienen distinta longitud. Indique una fila de cada uno por estación.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>Some points, values or covariates are missing or infinite. Remove those stations.</source>
      <translation>Algunos puntos, valores o covariables faltan o son infinitos. Elimine esas estaciones.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>The targets must have the same coordinates and covariates as the stations.</source>
      <translation>Los puntos de destino deben tener las mismas coordenadas y covariables que las estaciones.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>Some targets have missing or infinite coordinates. Remove them.</source>
      <translation>Algunos puntos de destino tienen coordenadas faltantes o infinitas. Elimínelos.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>Too few stations: this needs at least {minimum} at different places with a value, and found {count}. Add stations, or check the field and the selection.</source>
      <translation>Hay muy pocas estaciones: se necesitan al menos {minimum} con valor y en lugares distintos, y se encontraron {count}. Agregue estaciones, o revise el campo y la selección.</translation>
    </message>
    <message>
      <location filename="../core/points.py" />
      <source>There are {count:,} stations and the limit is {limit:,}. Thin them, or map the area in parts.</source>
      <translation>Hay {count} estaciones y el límite es {limit}. Reduzca su número o divida el área en partes.</translation>
    </message>
    <message>
      <location filename="../core/progress.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Cancelado. No se escribió ninguna salida.</translation>
    </message>
    <message>
      <location filename="../core/series/filling.py" />
      <source>Give one date for each row of values, in rising order.</source>
      <translation>Indique una fecha por cada fila de valores, en orden creciente.</translation>
    </message>
    <message>
      <location filename="../core/series/filling.py" />
      <source>Learning from the history needs two stations with at least {count} values each. Give a longer series, or choose another method.</source>
      <translation>Para aprender del historial se necesitan dos estaciones con al menos {count} valores cada una. Use una serie más larga o elija otro método.</translation>
    </message>
    <message>
      <location filename="../core/series/mapping.py" />
      <source>Maps by date use the spatial methods, and are not for directions. For those, use “Circular kriging”.</source>
      <translation>Los mapas por fecha usan los métodos espaciales y no sirven para direcciones. Para estas, use “Kriging circular”.</translation>
    </message>
    <message>
      <location filename="../core/series/mapping.py" />
      <source>The network is large, so the methods and variograms were chosen and scored on {count} of its stations. The maps use them all, and are somewhat better than those scores.</source>
      <translation>La red es grande, por lo que los métodos y variogramas se eligieron y evaluaron con {count} de sus estaciones. Los mapas las usan todas y son algo mejores que esos indicadores.</translation>
    </message>
    <message>
      <location filename="../core/series/mapping.py" />
      <source>Places with more than one station, each merged into its mean: {count}.</source>
      <translation>Lugares con más de una estación, cada uno fusionado en su media: {count}.</translation>
    </message>
    <message>
      <location filename="../core/series/mapping.py" />
      <source>No date has values at enough stations to be mapped. Check the field, the ids and the dates.</source>
      <translation>Ninguna fecha tiene valores en suficientes estaciones para hacer un mapa. Revise el campo, los identificadores y las fechas.</translation>
    </message>
    <message>
      <location filename="../core/series/methods.py" />
      <source>Kriging with drift needs a covariate, such as elevation. Add one, or choose another method.</source>
      <translation>El kriging con deriva necesita una covariable, como la elevación. Agregue una o elija otro método.</translation>
    </message>
    <message>
      <location filename="../core/series/records.py" />
      <source>The series has {count:,} values, gaps included, and the limit is {limit:,}. Use fewer fields, fewer stations or a shorter period.</source>
      <translation>La serie tiene {count} valores, incluidos los faltantes, y el límite es {limit}. Use menos campos, menos estaciones o un período más corto.</translation>
    </message>
    <message>
      <location filename="../core/series/settings.py" />
      <source>Give the values as a row per date and a column per station, and one point for each station.</source>
      <translation>Indique los valores con una fila por fecha y una columna por estación, y un punto por cada estación.</translation>
    </message>
    <message>
      <location filename="../core/simulation/distributions.py" />
      <source>Kappa is {kappa:g}. Give a number from 0 to {most:g}.</source>
      <translation>Kappa es {kappa:g}. Indique un número de 0 a {most:g}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/lattice.py" />
      <source>The grid is too large or too narrow to simulate this variogram on. Use larger cells.</source>
      <translation>La malla es demasiado grande o estrecha para simular este variograma. Use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>The stations' directions go right round the circle, so the fields are conditioned on unit vectors.</source>
      <translation>Las direcciones de las estaciones recorren todo el círculo, así que los campos se condicionan con vectores unitarios.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>The stations all have one value, so every realisation is that constant.</source>
      <translation>Todas las estaciones tienen el mismo valor, así que cada realización es esa constante.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>With no stations to fit to, a blank model is exponential, a blank sill is 1, and a blank range is a tenth of the map's longer side.</source>
      <translation>Sin estaciones para ajustar, un modelo en blanco es exponencial, una meseta en blanco es 1 y un alcance en blanco es la décima parte del lado mayor del mapa.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>With no stations to fit to, anisotropy needs a ratio, so the field has none.</source>
      <translation>Sin estaciones para ajustar, la anisotropía requiere una razón, así que el campo es isótropo.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>The nugget and the sill are both zero, so directions cannot vary. Give a sill above zero.</source>
      <translation>El efecto pepita y la meseta son cero, así que las direcciones no pueden variar. Indique una meseta mayor que cero.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>Power and linear variograms have no sill, which a simulated field needs. Use another model, such as an exponential one with a long range.</source>
      <translation>Los variogramas potencial y lineal no tienen meseta, y un campo simulado la necesita. Use otro modelo, como uno exponencial de alcance largo.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>A field needs points with two or three coordinates, as many as the stations have.</source>
      <translation>Un campo requiere puntos con dos o tres coordenadas, tantas como tengan las estaciones.</translation>
    </message>
    <message>
      <location filename="../core/simulation/model.py" />
      <source>The cells are too small for the area to simulate. Use larger cells, or a smaller extent.</source>
      <translation>Las celdas son demasiado pequeñas para el área por simular. Use celdas más grandes o una extensión menor.</translation>
    </message>
    <message>
      <location filename="../core/spline/fitting.py" />
      <source>The stations' variances run from {lowest:g} to {highest:g}. All must be above zero, and the highest at most 100 million times the lowest. Correct them.</source>
      <translation>Las varianzas de las estaciones van de {lowest:g} a {highest:g}. Todas deben ser mayores que cero, y la mayor, como máximo 100 millones de veces la menor. Corríjalas.</translation>
    </message>
    <message>
      <location filename="../core/spline/fitting.py" />
      <source>The bivariate spline uses position alone, so the covariates play no part in it.</source>
      <translation>El spline bivariado usa solo la posición, por lo que las covariables no intervienen en él.</translation>
    </message>
    <message>
      <location filename="../core/spline/settings.py" />
      <source>The elevation scale must be above zero. About 100 suits elevations in metres.</source>
      <translation>La escala de elevación debe ser mayor que cero. Un valor cercano a 100 sirve para elevaciones en metros.</translation>
    </message>
    <message>
      <location filename="../core/spline/settings.py" />
      <source>Give at least {least} knots, or leave the number blank.</source>
      <translation>Indique al menos {least} nudos o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/spline/settings.py" />
      <source>A spline has at most {limit:,} knots. Ask for fewer, or leave the number blank.</source>
      <translation>Un spline tiene como máximo {limit} nudos. Pida menos o deje el número en blanco.</translation>
    </message>
    <message>
      <location filename="../core/spline/smoothing.py" />
      <source>The signal must lie between {least} (the trend alone) and {most} (no smoothing), and is {signal:g}. Correct it, or leave it blank.</source>
      <translation>La señal debe estar entre {least} (solo la tendencia) y {most} (sin suavizado), y es {signal:g}. Corríjala o déjela en blanco.</translation>
    </message>
    <message>
      <location filename="../core/spline/smoothing.py" />
      <source>The smoothing criterion ran to exact interpolation (signal {found:.1f} of {count} stations), as it often does when stations are sparse. A signal of {signal:.1f}, about half the stations, was used instead. For precise, smooth data, allow interpolation or give a signal.</source>
      <translation>El criterio de suavizado llegó a la interpolación exacta (señal de {found:.1f} con {count} estaciones), como suele ocurrir cuando las estaciones son escasas. En su lugar se usó una señal de {signal:.1f}, cerca de la mitad de las estaciones. Para datos precisos y suaves, permita la interpolación o indique una señal.</translation>
    </message>
    <message>
      <location filename="../core/spline/smoothing.py" />
      <source>The signal is at its lower limit, so the surface is the trend alone: the stations show no pattern beyond it. Check for outliers and wrong coordinates.</source>
      <translation>La señal está en su límite inferior, por lo que la superficie es solo la tendencia: las estaciones no muestran otro patrón. Revise si hay valores atípicos o coordenadas erróneas.</translation>
    </message>
    <message>
      <location filename="../core/spline/smoothing.py" />
      <source>The signal ({signal:.1f}) is more than half the {count} stations: they may be too sparse for the detail in the data, and the standard errors too small. Try a covariate, a transform or a lower signal.</source>
      <translation>La señal ({signal:.1f}) supera la mitad de las {count} estaciones: pueden ser muy escasas para el detalle de los datos, y los errores estándar, demasiado pequeños. Pruebe una covariable, una transformación o una señal menor.</translation>
    </message>
    <message>
      <location filename="../core/spline/smoothing.py" />
      <source>The signal ({signal:.0f}) is near the most that the knots allow ({most}), so detail is being lost. Ask for more knots, or use kriging.</source>
      <translation>La señal ({signal:.0f}) está cerca del máximo que permiten los nudos ({most}), por lo que se pierde detalle. Pida más nudos o use kriging.</translation>
    </message>
    <message>
      <location filename="../core/spline/space.py" />
      <source>Trivariate and partial splines need a covariate, such as elevation. Add one, or use the bivariate model.</source>
      <translation>Los splines trivariado y parcial necesitan una covariable, como la elevación. Agregue una o use el modelo bivariado.</translation>
    </message>
    <message>
      <location filename="../core/spline/space.py" />
      <source>A spline of order {order} cannot span {dimensions} dimensions (a near-global network has three, and elevation adds one). Use order 3, or the partial model.</source>
      <translation>Un spline de orden {order} no puede abarcar {dimensions} dimensiones (una red casi global tiene tres, y la elevación agrega una). Use el orden 3 o el modelo parcial.</translation>
    </message>
    <message>
      <location filename="../core/spline/space.py" />
      <source>Too few stations for a spline of order {order} (model: {model}): it needs {needed} and there are {count}. Use more stations, a simpler model, or kriging.</source>
      <translation>Hay muy pocas estaciones para un spline de orden {order} (modelo: {model}): necesita {needed} y hay {count}. Use más estaciones, un modelo más simple o kriging.</translation>
    </message>
    <message>
      <location filename="../core/spline/space.py" />
      <source>Covariate “{name}” cannot be the spline's third variable: at the stations it is constant, or collinear with position. Use another covariate, or the bivariate model.</source>
      <translation>La covariable “{name}” no puede ser la tercera variable del spline: en las estaciones es constante o colineal con la posición. Use otra covariable o el modelo bivariado.</translation>
    </message>
    <message>
      <location filename="../core/spline/space.py" />
      <source>The stations lie on a line or curve, which does not fix a spline of order {order} (model: {model}). Add stations off it, or use a simpler model or kriging.</source>
      <translation>Las estaciones están sobre una recta o curva, lo que no determina un spline de orden {order} (modelo: {model}). Agregue estaciones fuera de ella, o use un modelo más simple o kriging.</translation>
    </message>
    <message>
      <location filename="../core/surface.py" />
      <source>The square root needs values of zero or more, and the lowest is {lowest:g}. Use no transform.</source>
      <translation>La raíz cuadrada necesita valores de cero o más, y el menor es {lowest:g}. No use transformación.</translation>
    </message>
    <message>
      <location filename="../core/surface.py" />
      <source>The log needs values above zero, and the lowest is {lowest:g}. Use the square root for rain with dry stations, or no transform.</source>
      <translation>El logaritmo necesita valores mayores que cero, y el menor es {lowest:g}. Para lluvia con estaciones secas use la raíz cuadrada, o ninguna transformación.</translation>
    </message>
    <message>
      <location filename="../core/surface.py" />
      <source>The minimum ({minimum:g}) is above the maximum ({maximum:g}). Swap them, or leave one blank.</source>
      <translation>El mínimo ({minimum:g}) es mayor que el máximo ({maximum:g}). Intercámbielos o deje uno en blanco.</translation>
    </message>
    <message>
      <location filename="../core/tables/aligned.py" />
      <source>The file has no commas, semicolons or tabs between its columns, and they do not line up under a header as fixed-width columns do. Open it in a spreadsheet, split the columns, and save it as CSV or XLSX.</source>
      <translation>El archivo no tiene comas, puntos y comas ni tabulaciones entre sus columnas, y estas no se alinean bajo un encabezado como las de ancho fijo. Ábralo en una hoja de cálculo, separe las columnas y guárdelo como CSV o XLSX.</translation>
    </message>
    <message>
      <location filename="../core/tables/axes.py" />
      <source>“{name}” cannot be both coordinates. Give each a column of its own.</source>
      <translation>“{name}” no puede ser ambas coordenadas. Asigne a cada una su propia columna.</translation>
    </message>
    <message>
      <location filename="../core/tables/axes.py" />
      <source>Several columns could hold the same coordinate: {names}. Name the right ones in “Longitude or x column” (X_FIELD) and “Latitude or y column” (Y_FIELD).</source>
      <translation>Varias columnas podrían contener la misma coordenada: {names}. Indique las correctas en “Columna de longitud o x” (X_FIELD) y “Columna de latitud o y” (Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/tables/axes.py" />
      <source>The coordinate columns were not found among: {known}. Name them in “Longitude or x column” (X_FIELD) and “Latitude or y column” (Y_FIELD).</source>
      <translation>No se encontraron las columnas de coordenadas entre: {known}. Indíquelas en “Columna de longitud o x” (X_FIELD) y “Columna de latitud o y” (Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/tables/codes.py" />
      <source>The codes for missing values, “{text}”, are not a list of numbers. Type them as in -9999; -99.9, or type none.</source>
      <translation>Los códigos de dato faltante, “{text}”, no son una lista de números. Escríbalos como en -9999; -99.9, o escriba ninguno.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{x}” and “{y}” hold only whole degrees. If the minutes are in other columns, put each right after its degrees, and name it “min”.</source>
      <translation>“{x}” y “{y}” contienen solo grados enteros. Si los minutos están en otras columnas, coloque cada una justo después de sus grados y llámela “min”.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>In “{name}”, the mark in “{cell}” could be decimal or could group thousands. Set “Decimal mark” (DECIMAL_MARK).</source>
      <translation>En “{name}”, el separador de “{cell}” podría ser decimal o de miles. Defina “Separador decimal” (DECIMAL_MARK).</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>both coordinates are 0, far from the other stations</source>
      <translation>ambas coordenadas son 0, lejos de las demás estaciones</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” has impossible minutes or seconds</source>
      <translation>“{cell}” en “{name}” tiene minutos o segundos imposibles</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” is not packed like the other rows</source>
      <translation>“{cell}” en “{name}” no está en formato compacto como las demás filas</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” has the wrong hemisphere letter, or a sign that contradicts it</source>
      <translation>“{cell}” en “{name}” tiene una letra de hemisferio incorrecta, o un signo que la contradice</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” lacks the hemisphere letter that other rows have; set “Hemisphere”</source>
      <translation>a “{cell}” en “{name}” le falta la letra de hemisferio que tienen otras filas; defina “Hemisferio”</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” is not on the globe</source>
      <translation>“{cell}” en “{name}” queda fuera del globo</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{name}” is blank</source>
      <translation>“{name}” está en blanco</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{cell}” in “{name}” is not a coordinate</source>
      <translation>“{cell}” en “{name}” no es una coordenada</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{y}” holds longitudes and “{x}” latitudes. Swap them in “Longitude or x column” (X_FIELD) and “Latitude or y column” (Y_FIELD); or, if they are not degrees, set the CRS.</source>
      <translation>“{y}” contiene longitudes y “{x}” latitudes. Intercámbielas en “Columna de longitud o x” (X_FIELD) y “Columna de latitud o y” (Y_FIELD); o, si no son grados, defina el SRC.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>Coordinates such as {x}, {y} are not decimal degrees. If they are metres or feet, set “CRS” to their projection. If they are packed degrees, minutes and seconds, set “Coordinate format” (COORDINATE_FORMAT) and “Hemisphere” (HEMISPHERE). If a spreadsheet lost their decimal mark, restore it.</source>
      <translation>Las coordenadas como {x}, {y} no son grados decimales. Si son metros o pies, indique su proyección en “SRC”. Si son grados, minutos y segundos compactos, defina “Formato de las coordenadas” (COORDINATE_FORMAT) y “Hemisferio” (HEMISPHERE). Si una hoja de cálculo les quitó el separador decimal, restitúyalo.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{name}” is south or west by its heading, so it was negated.</source>
      <translation>Según su encabezado, “{name}” es sur u oeste, por lo que se le puso signo negativo.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{name}” is south or west by its heading, but has both signs, which were kept. If the positive ones are south or west too, set “Hemisphere” (HEMISPHERE).</source>
      <translation>Según su encabezado, “{name}” es sur u oeste, pero tiene ambos signos, que se conservaron. Si los valores positivos también son sur u oeste, defina “Hemisferio” (HEMISPHERE).</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>“{name}” has no signs or hemisphere letters, so it was taken as north or east. If the stations are south or west, set “Hemisphere” (HEMISPHERE).</source>
      <translation>“{name}” no tiene signos ni letras de hemisferio, por lo que se tomó como norte o este. Si las estaciones están al sur o al oeste, defina “Hemisferio” (HEMISPHERE).</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>No value of “{x}” or “{y}” has decimals above .59. If those are minutes and seconds, set “Coordinate format” (COORDINATE_FORMAT) to DD.MMSS.</source>
      <translation>Ningún valor de “{x}” o “{y}” tiene decimales mayores que .59. Si son minutos y segundos, elija GG.MMSS en “Formato de las coordenadas” (COORDINATE_FORMAT).</translation>
    </message>
    <message>
      <location filename="../core/tables/date_text.py" />
      <source>“{cell}” is not a date, though it may be a spreadsheet's day number. Format the column as dates and save it again, or choose another field.</source>
      <translation>“{cell}” no es una fecha, aunque puede ser el número de día de una hoja de cálculo. Dé formato de fecha a la columna y guárdela de nuevo, o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../core/tables/date_text.py" />
      <source>“{cell}” is not a date. Correct it, or choose another field. Dates may be written as 2024-01-31, 31/01/2024, 20240131 or 2024-01, with or without a time.</source>
      <translation>“{cell}” no es una fecha. Corríjala o elija otro campo. Las fechas pueden escribirse como 2024-01-31, 31/01/2024, 20240131 o 2024-01, con o sin hora.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>“{order}” is not a date order. Use one of: {known}.</source>
      <translation>“{order}” no es un orden de fecha. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>“{cell}” is not a date in the order that was set. Change “Order of day and month”.</source>
      <translation>“{cell}” no es una fecha en el orden indicado. Cambie “Orden del día y el mes”.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>A day needs a month, and an hour needs a day. Choose those fields too.</source>
      <translation>El día requiere un mes, y la hora requiere un día. Elija también esos campos.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>“{cell}” is not a year. Choose a field of four-digit years.</source>
      <translation>“{cell}” no es un año. Elija un campo con años de cuatro dígitos.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>The dates mix two orders: “{first}” has the day first, and “{second}” the month. Write them all one way, best as 2024-01-31.</source>
      <translation>Las fechas mezclan dos órdenes: “{first}” lleva primero el día, y “{second}” el mes. Escríbalas todas de una sola forma, de preferencia como 2024-01-31.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>In dates such as “{cell}” the year could come first or last. Write years with four digits, or, if the year is last, set “Order of day and month”.</source>
      <translation>En fechas como “{cell}” el año podría ir al principio o al final. Escriba los años con cuatro dígitos o, si el año va al final, defina “Orden del día y el mes”.</translation>
    </message>
    <message>
      <location filename="../core/tables/dates.py" />
      <source>In dates such as “{cell}” either the day or the month could come first. Set “Order of day and month” (DATE_ORDER).</source>
      <translation>En fechas como “{cell}” podría ir primero tanto el día como el mes. Defina “Orden del día y el mes” (DATE_ORDER).</translation>
    </message>
    <message>
      <location filename="../core/tables/decoding.py" />
      <source>“{encoding}” is not a known encoding. Try UTF-8, UTF-16, Latin-1 or Windows-1252, or leave it blank.</source>
      <translation>“{encoding}” no es una codificación conocida. Pruebe UTF-8, UTF-16, Latin-1 o Windows-1252, o déjela en blanco.</translation>
    </message>
    <message>
      <location filename="../core/tables/decoding.py" />
      <source>The file is not valid {encoding} text. Change “Encoding”, or save the file again as UTF-8.</source>
      <translation>El archivo no es texto {encoding} válido. Cambie “Codificación”, o guarde de nuevo el archivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/tables/decoding.py" />
      <source>The file is not UTF-8, so it was read as Windows-1252 (Latin-1). If “{example}” looks wrong, save the file as UTF-8, or set “Encoding” in “Import stations”.</source>
      <translation>El archivo no es UTF-8, por lo que se leyó como Windows-1252 (Latin-1). Si “{example}” se ve mal, guarde el archivo como UTF-8, o defina “Codificación” en “Importar estaciones”.</translation>
    </message>
    <message>
      <location filename="../core/tables/decoding.py" />
      <source>The file is not a text table or an XLSX workbook. Save it as CSV or XLSX, or set “Encoding”.</source>
      <translation>El archivo no es una tabla de texto ni un libro XLSX. Guárdelo como CSV o XLSX, o defina “Codificación”.</translation>
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>Line {line} opens a quotation mark that is not closed. Close it or remove it.</source>
      <translation>La línea {line} abre unas comillas que no se cierran. Ciérrelas o elimínelas.</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>“{name}” is empty. Choose a file with a header and a row per record.</source>
      <translation>“{name}” está vacío. Elija un archivo con un encabezado y una fila por registro.</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>The table has no header, so its columns are named field_1, field_2 and so on.</source>
      <translation>La tabla no tiene encabezado, por lo que sus columnas se llaman field_1, field_2, etc.</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>Lines taken for titles, units, comments or totals: {lines}.</source>
      <translation>Líneas tomadas como títulos, unidades, comentarios o totales: {lines}.</translation>
    </message>
    <message>
      <location filename="../core/tables/reading.py" />
      <source>“{name}” is an old or password-protected Excel file. Save it as plain XLSX or CSV.</source>
      <translation>“{name}” es un archivo de Excel antiguo o protegido con contraseña. Guárdelo como XLSX sin protección o como CSV.</translation>
    </message>
    <message>
      <location filename="../core/tables/reading.py" />
      <source>The sheet “{sheet}” was read. The others are: {others}.</source>
      <translation>Se leyó la hoja “{sheet}”. Las demás son: {others}.</translation>
    </message>
    <message>
      <location filename="../core/tables/workbook.py" />
      <source>The workbook has no sheet “{name}”. Use one of: {known}.</source>
      <translation>El libro no tiene la hoja “{name}”. Use una de estas: {known}.</translation>
    </message>
    <message>
      <location filename="../core/tables/workbook.py" />
      <source>The workbook unpacks to more than 2 GB. Save the sheet as CSV.</source>
      <translation>El libro ocupa más de 2 GB al descomprimirse. Guarde la hoja como CSV.</translation>
    </message>
    <message>
      <location filename="../core/tables/workbook.py" />
      <source>The file is damaged, or is an archive or workbook other than XLSX. Save it as XLSX or CSV.</source>
      <translation>El archivo está dañado, o es un archivo comprimido o un libro distinto de XLSX. Guárdelo como XLSX o CSV.</translation>
    </message>
    <message>
      <location filename="../core/terrain/fitting.py" />
      <source>No cell's centre lies in the mask. Check the extent, the cell size and each layer's CRS.</source>
      <translation>Ningún centro de celda cae en la máscara. Revise la extensión, el tamaño de celda y el SRC de cada capa.</translation>
    </message>
    <message>
      <location filename="../core/terrain/inputs.py" />
      <source>The lowest height must be below the highest. Correct one, or leave it blank.</source>
      <translation>La altura mínima debe ser menor que la máxima. Corrija una o déjela en blanco.</translation>
    </message>
    <message>
      <location filename="../core/terrain/inputs.py" />
      <source>The roughness penalty, the iterations and the contour interval must be above zero.</source>
      <translation>La penalización de la rugosidad, las iteraciones y la equidistancia deben ser mayores que cero.</translation>
    </message>
    <message>
      <location filename="../core/terrain/samples.py" />
      <source>No contour or point with a height lies on the grid. Check the height fields, extent and CRS.</source>
      <translation>Ninguna curva de nivel ni punto con altura cae en la malla. Revise los campos de altura, la extensión y el SRC.</translation>
    </message>
    <message>
      <location filename="../core/terrain/samples.py" />
      <source>Every height on the grid is {height:.6g}, so there is no relief to map. Check the height fields and the extent.</source>
      <translation>Todas las alturas de la malla son {height:.6g}, así que no hay relieve que representar. Revise los campos de altura y la extensión.</translation>
    </message>
    <message>
      <location filename="../core/trend/fitting.py" />
      <source>Too few stations for this trend ({trend}): it needs {needed} and there are {count}. Use fewer covariates, a simpler trend, or more stations.</source>
      <translation>Hay muy pocas estaciones para esta tendencia ({trend}): necesita {needed} y hay {count}. Use menos covariables, una tendencia más simple o más estaciones.</translation>
    </message>
    <message>
      <location filename="../core/trend/network.py" />
      <source>The network needs at least one unit and one restart, and a weight decay of zero or more.</source>
      <translation>La red necesita al menos una unidad y un reinicio, y un decaimiento de pesos de cero o más.</translation>
    </message>
    <message>
      <location filename="../core/trend/polish.py" />
      <source>Median polish needs at least one bin per coordinate. Ask for more, or leave it blank.</source>
      <translation>El pulido de medianas necesita al menos una clase por coordenada. Pida más o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/empirical.py" />
      <source>A lag of {lag:g} up to a distance of {reach:g} gives no usable classes. Both are in metres when the layer has a CRS: correct them, or leave them blank.</source>
      <translation>Un intervalo de {lag:g} hasta una distancia de {reach:g} no da clases utilizables. Ambos son metros si la capa tiene SRC: corríjalos o déjelos en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/least_squares.py" />
      <source>There are too few distance classes with differing values to fit by least squares. Fit by likelihood, or use a longer maximum distance.</source>
      <translation>Hay muy pocas clases de distancia con valores distintos para ajustar por mínimos cuadrados. Ajuste por verosimilitud o use una distancia máxima mayor.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>The sill is {sill:g}. Give zero or more, or leave it blank.</source>
      <translation>La meseta es {sill:g}. Indique cero o más, o déjela en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>The range must be above zero. Correct it, or leave it blank.</source>
      <translation>El alcance debe ser mayor que cero. Corríjalo o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>The anisotropy ratio is short range over long. Give a number above 0 and at most 1.</source>
      <translation>La razón de anisotropía es el alcance menor dividido por el mayor. Indique un número mayor que 0 y de 1 como máximo.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>This model cannot have a shape of {shape:g}. Give one between 0 and {limit:g}, or leave it blank.</source>
      <translation>Este modelo no puede tener una forma de {shape:g}. Indique una entre 0 y {limit:g}, o déjela en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>The nugget is {nugget:g}. Give zero or more, or leave it blank.</source>
      <translation>El efecto pepita es {nugget:g}. Indique cero o más, o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../core/variogram/model.py" />
      <source>This variogram is not valid in {dimensions} dimensions (a near-global network has three). Use an isotropic exponential or Matérn model.</source>
      <translation>Este variograma no es válido en {dimensions} dimensiones (una red casi global tiene tres). Use un modelo exponencial o Matérn isótropo.</translation>
    </message>
    <message>
      <location filename="../core/variogram/settings.py" />
      <source>An anisotropy ratio is given, but anisotropy is turned off. Change one of the two.</source>
      <translation>Se indicó una razón de anisotropía, pero la anisotropía está desactivada. Cambie una de las dos.</translation>
    </message>
    <message>
      <location filename="../core/variogram/storage.py" />
      <source>The variogram file is not valid JSON ({reason}). Write it again with the Variogram algorithm.</source>
      <translation>El archivo de variograma no es un JSON válido ({reason}). Genérelo de nuevo con el algoritmo Variograma.</translation>
    </message>
    <message>
      <location filename="../core/variogram/storage.py" />
      <source>This is not an Isohyet variogram file. Write one with the Variogram algorithm.</source>
      <translation>Este no es un archivo de variograma de Isohyet. Genere uno con el algoritmo Variograma.</translation>
    </message>
    <message>
      <location filename="../core/variogram/storage.py" />
      <source>The variogram file has version {found} and this release reads version {known}. Update Isohyet.</source>
      <translation>El archivo de variograma es de la versión {found} y esta edición lee la versión {known}. Actualice Isohyet.</translation>
    </message>
    <message>
      <location filename="../core/variogram/storage.py" />
      <source>The variogram file has a missing or wrong entry ({reason}). Correct it, or write the file again.</source>
      <translation>Al archivo de variograma le falta una entrada o tiene una incorrecta ({reason}). Corríjala o genere el archivo de nuevo.</translation>
    </message>
  </context>
</TS>
