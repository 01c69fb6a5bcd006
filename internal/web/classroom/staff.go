package classroom

func staffRoutes() []route { return nil }
